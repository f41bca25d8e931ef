package dev.dragwatch.recording.repair;

import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.BookModel;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.recording.Messages;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.Signals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of completing a cruise report's readings, and checking them by physics as a recording's are.
 *
 * @param leftOut why it is no measurement, or blank
 */
public record ReportAssembly(boolean massRecorded, String leftOut) {
    private static final int[] ONLY_SECOND = {0};
    /** An air data computer derives one from the other, and each is rounded to about 0.002. */
    private static final double MACH_TOLERANCE = 0.012;
    /** Sound engines at one setting differ by up to a tenth. */
    private static final double ENGINE_FACTOR = 1.2;

    /** Changes {@code signals}, and adds to their problems. Without an aircraft, it does all that needs no type. */
    public static ReportAssembly of(Signals signals, @Nullable Aircraft aircraft) {
        int engines = aircraft == null
                ? FlightAssembly.enginesInFile(signals)
                : aircraft.type().engines();
        List<String> problems = signals.problems();
        boolean weighed = signals.has(Signal.GROSS_MASS);
        for (Required need : Required.values()) {
            if (!need.isMet(signals::has, engines)) {
                need.fault(signals, engines)
                        .ifPresent(fault -> problems.add("Its " + need.words() + " " + fault + "."));
                return new ReportAssembly(weighed, "The report has no " + need.words() + ".");
            }
        }
        Airborne airborne = new Airborne(ONLY_SECOND, new boolean[] {true});
        double[] flows = Signal.FUEL_FLOWS.stream()
                .limit(engines)
                .filter(signals::has)
                .mapToDouble(flow -> signals.get(flow)[0])
                .sorted()
                .toArray();
        if (flows.length > 1 && flows[flows.length - 1] > ENGINE_FACTOR * flows[0]) {
            return new ReportAssembly(
                    weighed,
                    Messages.format(
                            "One engine's fuel flow is %.2f times another's.", flows[flows.length - 1] / flows[0]));
        }
        AirData.complete(signals, airborne, problems);
        FuelFlows.complete(signals, airborne, ONLY_SECOND, engines, problems);
        if (problems.isEmpty() && signals.has(Signal.CALIBRATED_AIRSPEED)) {
            double mach = Atmosphere.machFromCalibratedAirspeed(
                    signals.get(Signal.CALIBRATED_AIRSPEED)[0],
                    Atmosphere.pressure(signals.get(Signal.PRESSURE_ALTITUDE)[0]));
            if (Math.abs(mach - signals.get(Signal.MACH)[0]) > MACH_TOLERANCE) {
                problems.add(Messages.format(
                        "Its airspeed and altitude give Mach %.3f, but it has %.3f. One of the three is garbled or wrong.",
                        mach, signals.get(Signal.MACH)[0]));
            }
        }
        if (aircraft != null && problems.isEmpty()) {
            Masses.complete(signals, airborne, ONLY_SECOND, aircraft, problems);
            if (!signals.has(Signal.GROSS_MASS)) {
                problems.add(
                        "It has no weight (gross mass). To use the fuel quantity, give the tail a zero_fuel_mass_kg in fleet.csv.");
            } else if (problems.isEmpty()
                    && signals.get(Signal.PRESSURE_ALTITUDE)[0]
                            > BookModel.of(aircraft.type()).usual().lowestAltitude()) {
                BookCheck.problemAt(signals, ONLY_SECOND, aircraft).ifPresent(problems::add);
            }
        }
        return new ReportAssembly(weighed, "");
    }
}

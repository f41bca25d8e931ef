package dev.dragwatch.recording.repair;

import dev.dragwatch.aero.BookModel;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.recording.Messages;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.Signals;
import dev.dragwatch.recording.mapping.RecorderMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What came of cleaning, completing and checking a file's signals.
 *
 */
public record FlightAssembly(boolean massRecorded) {
    /** Where the type is not known. */
    private static final double LOWEST_CRUISE = 4500;

    /** With less, a flight without cruise may only seem to be one. */
    private static final double LEAST_ALTITUDE_COVERAGE = 0.6;

    /** Changes {@code signals}, and adds to their problems. Without an aircraft, it does all that needs no type. */
    public static FlightAssembly of(Signals signals, @Nullable Aircraft aircraft, String recorder, RecorderMap map) {
        Airborne flown = GroundTests.leaveOut(signals, Airborne.of(signals));
        if (!flown.hasFlown() && signals.has(Signal.PRESSURE_ALTITUDE)) {
            signals.note("The file holds no flight.");
        }
        Airborne airborne = StoppedEngines.leaveOut(
                signals,
                flown,
                aircraft == null ? enginesInFile(signals) : aircraft.type().engines());
        // On the ground, sensors are off and flows are zero. Such a file is sound, and merely has no cruise.
        boolean parked = !airborne.hasFlown() && signals.has(Signal.PRESSURE_ALTITUDE);
        DeadSensors.remove(signals, airborne);
        int engines =
                aircraft == null ? enginesInFile(signals) : aircraft.type().engines();
        List<String> problems = new ArrayList<>();
        int[] level = signals.has(Signal.PRESSURE_ALTITUDE)
                ? airborne.level(
                        signals.get(Signal.PRESSURE_ALTITUDE),
                        aircraft == null
                                ? LOWEST_CRUISE
                                : BookModel.of(aircraft.type()).usual().lowestAltitude())
                : new int[0];
        // Judged before they are derived from each other, so that the one that failed is named.
        Optional<String> lostAirData = lostAltitude(signals, airborne, level)
                .or(() -> Required.TEMPERATURE.lostInCruise(signals, level, engines))
                .or(() -> Required.SPEED.lostInCruise(signals, level, engines));
        AirData.complete(signals, airborne, problems);
        Attitude.complete(signals, airborne, problems);
        SatelliteNavigation.check(signals, airborne, level);
        FuelFlows.complete(signals, airborne, level, engines, problems);
        Jettison.leaveOut(signals, airborne);
        boolean massRecorded = aircraft == null
                ? signals.has(Signal.GROSS_MASS)
                : Masses.complete(signals, airborne, level, aircraft, problems);

        Predicate<Signal> has = signal -> signals.has(signal) || (parked && signals.isInFile(signal));
        List<Required> lacking = Arrays.stream(Required.values())
                .filter(need -> !need.isMet(has, engines))
                .toList();
        List<String> missing = new ArrayList<>();
        for (Required need : lacking) {
            // A fault of the whole file, such as an unsupported filter, is told once.
            if (missing.isEmpty()
                    || need.fault(signals, engines).isEmpty()
                    || !need.fault(signals, engines).equals(lacking.get(0).fault(signals, engines))) {
                missing.add(need.explain(signals, engines, recorder, map));
            }
        }
        if (lacking.stream().anyMatch(need -> !need.isMet(signals::isInFile, engines))) {
            missing.add("Export what is missing, or give its name in a recorder map ('" + recorder + "' was used). "
                    + Messages.DRAFT_A_MAP);
        }
        if (aircraft != null && !parked && !signals.has(Signal.GROSS_MASS) && !lacking.contains(Required.MASS)) {
            missing.add(signals.fault(Signal.GROSS_MASS)
                            .map(fault -> "No usable weight (gross mass): " + signals.name(Signal.GROSS_MASS) + " "
                                    + fault + ". ")
                            .orElse("No weight (gross mass) is recorded. ")
                    + "To use the fuel quantity, give the tail a zero_fuel_mass_kg in fleet.csv.");
        }
        problems.addAll(0, missing);
        if (problems.isEmpty() && parked) {
            Signal.ESSENTIAL.stream()
                    .filter(signal -> !signals.has(signal))
                    .forEach(signal -> signals.put(signal, SignalMath.blank(signals.seconds())));
        } else if (problems.isEmpty() && aircraft != null) {
            lostAirData
                    .or(() -> Required.MASS.lostInCruise(signals, level, engines))
                    .or(() -> Required.FUEL_FLOW.lostInCruise(signals, level, engines))
                    .or(() -> BookCheck.problem(signals, level, aircraft))
                    .ifPresent(problems::add);
        }
        signals.problems().addAll(problems);
        return new FlightAssembly(massRecorded);
    }

    private static Optional<String> lostAltitude(Signals signals, Airborne airborne, int[] level) {
        boolean lost = level.length < Required.SHORTEST_CRUISE_S
                && signals.has(Signal.PRESSURE_ALTITUDE)
                && airborne.coverage(signals.get(Signal.PRESSURE_ALTITUDE)) < LEAST_ALTITUDE_COVERAGE;
        return lost
                ? Optional.of("No usable pressure altitude in cruise: " + signals.name(Signal.PRESSURE_ALTITUDE)
                        + " is frozen, dead or missing for much of the flight. Check the sensor.")
                : Optional.empty();
    }

    static int enginesInFile(Signals signals) {
        int engines = Signal.FUEL_FLOWS.size();
        while (engines > 1 && !signals.has(Signal.FUEL_FLOWS.get(engines - 1))) {
            engines--;
        }
        return engines;
    }
}

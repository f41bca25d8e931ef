package dev.dragwatch.recording;

import dev.dragwatch.fleet.Aircraft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What came of cleaning, completing and checking a file's signals.
 *
 * @param problems a sentence for each reason to reject the file
 */
record FlightAssembly(boolean massRecorded, List<String> problems) {
    /** Changes {@code signals}. Without an aircraft, it does all that needs no type. */
    static FlightAssembly of(Signals signals, @Nullable Aircraft aircraft, String recorder, RecorderMap map) {
        Airborne airborne = Airborne.of(signals);
        // On the ground, sensors are off and flows are zero. Such a file is sound, and merely has no cruise.
        boolean parked = airborne.flights() == 0 && signals.has(Signal.PRESSURE_ALTITUDE);
        if (parked) {
            signals.note("The file holds no flight.");
        } else if (airborne.flights() > 1) {
            signals.note("The file holds " + airborne.flights() + " flights, which are read as one.");
        }
        DeadSensors.remove(signals, airborne);
        int engines =
                aircraft == null ? enginesInFile(signals) : aircraft.type().engines();
        List<String> problems = new ArrayList<>();
        AirData.complete(signals, airborne, problems);
        FuelFlows.complete(signals, airborne, engines, problems);
        boolean massRecorded = aircraft == null
                ? signals.has(Signal.GROSS_MASS)
                : Masses.complete(signals, airborne, aircraft, problems);

        Predicate<Signal> has = signal -> signals.has(signal) || (parked && signals.isInFile(signal));
        List<Required> lacking = Arrays.stream(Required.values())
                .filter(need -> !need.isMet(has, engines))
                .toList();
        List<String> missing = new ArrayList<>();
        for (Required need : lacking) {
            missing.add(need.explain(signals, engines, recorder, map));
        }
        if (lacking.stream().anyMatch(need -> !need.isMet(signals::isInFile, engines))) {
            missing.add("Export what is missing, or give its name in a recorder map ('" + recorder
                    + "' was used); 'dragwatch inspect' lists the file's channels.");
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
            Required.GUARANTEED.stream()
                    .filter(signal -> !signals.has(signal))
                    .forEach(signal -> signals.put(signal, Series.blank(signals.seconds())));
        } else if (problems.isEmpty() && aircraft != null) {
            BookCheck.problem(signals, airborne, aircraft).ifPresent(problems::add);
        }
        return new FlightAssembly(massRecorded, problems);
    }

    private static int enginesInFile(Signals signals) {
        int engines = Signal.FUEL_FLOWS.size();
        while (engines > 1 && !signals.has(Signal.FUEL_FLOWS.get(engines - 1))) {
            engines--;
        }
        return engines;
    }
}

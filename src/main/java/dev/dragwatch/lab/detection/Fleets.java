package dev.dragwatch.lab.detection;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.lab.simulation.Fault;
import dev.dragwatch.lab.simulation.Scenario;
import dev.dragwatch.monitor.MonitorSettings;
import dev.dragwatch.trend.FlownFlight;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;

/** The fleets of the benchmark: 20 A321s that fly twice a day while the air warms by 18 K, under default settings. */
final class Fleets {
    static final int TAILS = 20;
    static final int FLIGHTS_PER_DAY = 2;

    private static final AircraftType TYPE =
            AircraftTypes.builtIn().find("A321").orElseThrow();

    private Fleets() {}

    static Trial trial(int days, long seed, List<Fault> faults, UnaryOperator<FlownFlight> recorder) {
        Scenario scenario =
                new Scenario("A321", TAILS, LocalDate.of(2026, 1, 1), days, FLIGHTS_PER_DAY, 60, 18, seed, faults);
        return new Trial(scenario, TYPE, MonitorSettings.DEFAULTS, recorder);
    }
}

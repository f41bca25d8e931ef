package dev.dragwatch.lab.detection;

import dev.dragwatch.advice.Checklist;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.estimation.CruiseSummary;
import dev.dragwatch.estimation.EngineSummary;
import dev.dragwatch.lab.simulation.Fault;
import dev.dragwatch.lab.simulation.FlightResults;
import dev.dragwatch.lab.simulation.Scenario;
import dev.dragwatch.lab.simulation.World;
import dev.dragwatch.monitor.MonitorSettings;
import dev.dragwatch.monitor.TypeMonitor;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.trend.FlownFlight;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** 20 A321s that fly twice a day while the air warms by 18 K, under a monitor with default settings. */
public final class Trial {
    static final int TAILS = 20;
    static final int FLIGHTS_PER_DAY = 2;
    private static final AircraftType TYPE =
            AircraftTypes.builtIn().find("A321").orElseThrow();
    private static final Checklist CHECKLIST = Checklist.builtIn();

    private final Scenario scenario;
    private final FlightResults results;
    private final TypeMonitor monitor;
    private final UnaryOperator<FlownFlight> recorder;
    private int day;

    /** {@code recorder} may spoil each flight on its way to the monitor. */
    Trial(int days, long seed, List<Fault> faults, UnaryOperator<FlownFlight> recorder) {
        scenario = new Scenario(
                "A321",
                TAILS,
                LocalDate.of(2026, 1, 1),
                days,
                FLIGHTS_PER_DAY,
                60,
                18,
                seed,
                faults,
                World.INDEPENDENT);
        this.recorder = recorder;
        results = new FlightResults(scenario, TYPE);
        monitor = TypeMonitor.start(scenario.designator(), TYPE, MonitorSettings.DEFAULTS);
    }

    /** Flies on to the end of a day, counted from 1, and gives the verdicts then. */
    public TypeVerdict flyTo(int lastDay) {
        while (day < lastDay) {
            day++;
            monitor.advance(
                    date(day), results.flights(day).stream().map(recorder).toList(), results.events(day));
        }
        return monitor.verdict(date(day), results.fleet(), CHECKLIST);
    }

    LocalDate date(int number) {
        return scenario.firstDay().plusDays(number - 1L);
    }

    /** A tail's true fuel today, in percent from the fleet's mean on the first day. */
    public double truthPct(int tail) {
        double fleet = IntStream.rangeClosed(1, scenario.tails())
                .mapToDouble(each -> results.trueLevel(each, 1))
                .average()
                .orElseThrow();
        return 100 * Math.expm1(results.trueLevel(tail, day) - fleet);
    }

    /** How much a tail's true fuel has changed since the first day, in percent. */
    public double trueChangePct(int tail) {
        return 100 * Math.expm1(results.trueLevel(tail, day) - results.trueLevel(tail, 1));
    }

    /** A recorder that has neither N1 nor EPR. */
    public static FlownFlight withoutGauges(FlownFlight flight) {
        return changed(flight, 1, cruise -> List.of());
    }

    /** A flight that seems to burn more by a factor, with the engines that {@code engines} gives it. */
    public static FlownFlight changed(
            FlownFlight flight, double factor, Function<CruiseSummary, List<EngineSummary>> engines) {
        CruiseSummary c = Objects.requireNonNull(flight.cruise());
        return new FlownFlight(
                flight.tail(),
                flight.start(),
                flight.fuelBurnt(),
                new CruiseSummary(
                        c.seconds(),
                        c.pressureAltitude(),
                        c.mach(),
                        c.temperature(),
                        c.mass(),
                        c.cl(),
                        c.cd(),
                        c.fuelFlow(),
                        (1 + c.fuelDeviation()) * factor - 1,
                        engines.apply(c),
                        c.sensors(),
                        c.witnesses()));
    }
}

package dev.dragwatch.lab.detection;

import dev.dragwatch.advice.Checklist;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.estimation.measurement.EngineSummary;
import dev.dragwatch.factors.FactorSettings;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.lab.simulation.Fault;
import dev.dragwatch.lab.simulation.FlightResults;
import dev.dragwatch.lab.simulation.Scenario;
import dev.dragwatch.monitor.MonitorSettings;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TypeMonitor;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.performance.SubfleetDay;
import dev.dragwatch.performance.model.FlownFlight;
import dev.dragwatch.phases.ClimbSummary;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A fleet that flies under a monitor with default settings. */
public final class Trial {
    private static final AircraftType TYPE =
            AircraftTypes.builtIn().find("A321").orElseThrow();
    private static final Checklist CHECKLIST = Checklist.builtIn();

    private final Scenario scenario;
    private final FlightResults results;

    private final TypeMonitor monitor;
    private final double wildShare;
    private final double baseline;
    private final SplittableRandom random;
    private final SimulatedAudit audit = new SimulatedAudit();
    private final List<MaintenanceEvent> logged = new ArrayList<>();
    private int day;

    Trial(Carrier carrier, int days, long seed, List<Fault> faults) {
        this(
                new Scenario(
                        "A321",
                        carrier.tails(),
                        LocalDate.of(2026, 1, 1),
                        days,
                        carrier.flightsPerDay(),
                        60,
                        18,
                        seed,
                        faults,
                        carrier.worldOf(seed)),
                carrier.wildShare());
    }

    Trial(Scenario scenario, double wildShare) {
        this.scenario = scenario;
        this.wildShare = wildShare;
        random = new SplittableRandom(scenario.seed());
        results = new FlightResults(scenario, TYPE);

        baseline = IntStream.rangeClosed(1, scenario.tails())
                .filter(tail -> scenario.faults().stream()
                        .noneMatch(fault ->
                                fault.tail() == tail && fault.kind() == Fault.Kind.PARKED && fault.fromDay() == 1))
                .mapToDouble(tail -> results.trueLevel(tail, 1))
                .average()
                .orElseThrow();
        monitor = TypeMonitor.start(results.fleet(), null, MonitorSettings.DEFAULTS);
    }

    /** Flies on to the end of a day, counted from 1, and gives the verdicts then. */
    TypeVerdict flyTo(int lastDay) {
        return flyTo(lastDay, true);
    }

    private TypeVerdict flyTo(int lastDay, boolean charted) {
        while (day < lastDay) {
            day++;
            logged.addAll(results.events(day));
            monitor.advance(new SubfleetDay(
                    date(day),
                    results.flights(day).stream().map(this::spoilt).toList(),
                    results.events(day),
                    results.knownItems()));
        }
        return monitor.verdict(date(day), CHECKLIST, charted);
    }

    /** The same, with each night's factors published.  */
    TypeVerdict publishTo(int lastDay) {
        TypeVerdict verdict;
        do {
            verdict =
                    audit.publish(flyTo(Math.min(day + 1, lastDay), false), FactorSettings.DEFAULTS, logged, List.of());
        } while (day < lastDay);
        return verdict;
    }

    List<MaintenanceEvent> logged() {
        return logged;
    }

    SimulatedAudit audit() {
        return audit;
    }

    private FlownFlight spoilt(FlownFlight flight) {
        return random.nextDouble() < wildShare
                ? changed(flight, 1 + 0.04 * random.nextGaussian(), CruiseSummary::engines)
                : flight;
    }

    LocalDate date(int number) {
        return scenario.date(number);
    }

    /** A tail's true fuel today, in percent from the mean on the first day of the tails that were in the fleet then. */
    double truthPct(int tail) {
        return truthPct(tail, day);
    }

    double truthPct(int tail, int onDay) {
        return 100 * Math.expm1(results.trueLevel(tail, onDay) - baseline);
    }

    /** What a fault adds to its tail's true fuel today, in percent. */
    double trueChangePct(Fault fault) {
        return trueChangePct(fault, day);
    }

    double trueChangePct(Fault fault, int onDay) {
        FlightResults without = new FlightResults(
                scenario.with(scenario.faults().stream()
                        .filter(other -> !other.equals(fault))
                        .toList()),
                TYPE);
        return 100 * Math.expm1(results.trueLevel(fault.tail(), onDay) - without.trueLevel(fault.tail(), onDay));
    }

    /** A flight that seems to burn more by a factor, with the engines that {@code engines} gives it. What those do not explain is drag, of which a climb has its share. */
    public static FlownFlight changed(
            FlownFlight flight, double factor, Function<CruiseSummary, List<EngineSummary>> engines) {
        CruiseSummary c = Objects.requireNonNull(flight.cruise());
        List<EngineSummary> changed = engines.apply(c);
        FlownFlight burning = flight.with(new CruiseSummary(
                c.seconds(),
                c.pressureAltitude(),
                c.mach(),
                c.temperature(),
                c.mass(),
                c.cl(),
                c.cd(),
                c.fuelFlow(),
                (1 + c.fuelDeviation()) * factor - 1,
                changed,
                c.sensors(),
                c.witnesses(),
                c.origin()));
        ClimbSummary climb = flight.measurements().climb();
        if (climb == null) {
            return burning;
        }
        double flow = changed.isEmpty() ? 1 : flow(changed) / flow(c.engines());
        return burning.with(
                climb.times(flow * (1 + (factor / flow - 1) * c.cd() / (c.cd() + c.cl() * climb.gradient()))));
    }

    private static double flow(List<EngineSummary> engines) {
        return engines.stream().mapToDouble(EngineSummary::correctedFuelFlow).sum();
    }

    /** How many of a tail's intervals for a wash hold what it would truly give back today. */
    Share washesCovered(int tail, TailVerdict verdict) {
        return verdict.fouling().stream()
                .map(each -> Share.covering(each.saving(), results.trueWashGainPct(tail, day, each.engine())))
                .reduce(Share.NONE, Share::plus);
    }
}

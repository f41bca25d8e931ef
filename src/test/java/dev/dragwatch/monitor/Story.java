package dev.dragwatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.advice.Checklist;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.planning.PlanningTable;
import dev.dragwatch.fleet.FactorDecision;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.lab.detection.SimulatedAudit;
import dev.dragwatch.lab.detection.Trial;
import dev.dragwatch.lab.simulation.Fault;
import dev.dragwatch.lab.simulation.FlightResults;
import dev.dragwatch.lab.simulation.Scenario;
import dev.dragwatch.lab.simulation.World;
import dev.dragwatch.performance.SubfleetDay;
import dev.dragwatch.performance.estimate.TailFault;
import dev.dragwatch.performance.model.FlownFlight;
import java.io.ByteArrayOutputStream;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A simulated fleet that a test can meddle with, flying from 1 January 2026. */
final class Story {
    static final AircraftType TYPE = AircraftTypes.builtIn().find("A321").orElseThrow();
    static final LocalDate FIRST = LocalDate.of(2026, 1, 1);
    private static final Checklist CHECKLIST = Checklist.builtIn();

    final FlightResults results;
    private final List<MaintenanceEvent> events = new ArrayList<>();
    private MonitorSettings settings = MonitorSettings.DEFAULTS;
    private UnaryOperator<List<FlownFlight>> recorder = UnaryOperator.identity();
    private PlanningTable planning;
    private List<KnownItem> items;
    final List<MaintenanceEvent> logged = new ArrayList<>();
    final SimulatedAudit audit = new SimulatedAudit();
    private TypeMonitor monitor;
    private int day;

    Story(int tails, int days, long seed, String... faults) {
        this(World.INDEPENDENT, tails, 2, days, seed, faults);
    }

    /** Twelve tails that fly four times a day between a hub and four stations. */
    static Story airline(UnaryOperator<World> change, int days, long seed, String... faults) {
        return new Story(change.apply(World.AIRLINE.with(World.Size.STATIONS, 4)), 12, 4, days, seed, faults);
    }

    Story(World world, int tails, int flightsPerDay, int days, long seed, String... faults) {
        this("A321", world, tails, flightsPerDay, days, seed, faults);
    }

    Story(String designator, World world, int tails, int flightsPerDay, int days, long seed, String... faults) {
        results = new FlightResults(
                new Scenario(
                        designator,
                        tails,
                        FIRST,
                        days,
                        flightsPerDay,
                        60,
                        18,
                        seed,
                        Stream.of(faults).map(Fault::parse).toList(),
                        world),
                AircraftTypes.builtIn().find(designator).orElseThrow());
    }

    static LocalDate date(int day) {
        return FIRST.plusDays(day - 1L);
    }

    static int dayOf(FlownFlight flight) {
        return (int) ChronoUnit.DAYS.between(FIRST, LocalDate.ofInstant(flight.start(), ZoneOffset.UTC)) + 1;
    }

    Story with(MonitorSettings chosen) {
        settings = chosen;
        return this;
    }

    Story planned(PlanningTable table) {
        planning = table;
        return this;
    }

    /** A tail's factor in the live file, after every night up to one has been published. */
    Factor published(int tail, int onDay, FactorDecision... decisions) {
        TypeVerdict gated;
        do {
            gated = audit.publish(on(Math.min(day + 1, onDay), false), settings.factors(), logged, List.of(decisions));
        } while (day < onDay);
        return gated.tails().get(tail - 1).factor();
    }

    Story eachDay(UnaryOperator<List<FlownFlight>> change) {
        recorder = change;
        return this;
    }

    Story eachFlight(UnaryOperator<FlownFlight> change) {
        return eachDay(flights -> flights.stream().map(change).toList());
    }

    Story only(Predicate<FlownFlight> flown) {
        return eachDay(flights -> flights.stream().filter(flown).toList());
    }

    Story log(int tail, int onDay, MaintenanceEvent.Kind kind, int engine) {
        events.add(new MaintenanceEvent(
                Scenario.tailName(tail), date(onDay).atTime(23, 59, 59).toInstant(ZoneOffset.UTC), kind, engine, ""));
        return this;
    }

    Story log(
            int tail, int onDay, MaintenanceEvent.Kind kind, int engine, String serial, String trial, LocalDate until) {
        events.add(new MaintenanceEvent(
                tail == 0 ? "" : Scenario.tailName(tail),
                date(onDay).atTime(23, 59, 59).toInstant(ZoneOffset.UTC),
                kind,
                engine,
                "",
                serial,
                trial,
                until));
        return this;
    }

    Story install(int tail, int onDay, int engine, String serial) {
        return log(tail, onDay, MaintenanceEvent.Kind.ENGINE_CHANGE, engine, serial, "", null);
    }

    /** Lists one known item, in place of the simulator's. */
    Story known(int tail, int from, int until, double bookPct, boolean planned) {
        items = List.of(new KnownItem(Scenario.tailName(tail), date(from), date(until), "Fence", bookPct, planned));
        return this;
    }

    Story known(List<KnownItem> listed) {
        items = listed;
        return this;
    }

    /** Keeps the faults' repairs out of the log. */
    Story unlogged() {
        events.add(null);
        return this;
    }

    /** A recorder that has neither N1 nor EPR. */
    static FlownFlight withoutGauges(FlownFlight flight) {
        return Trial.changed(flight, 1, cruise -> List.of());
    }

    Story restored() {
        monitor = monitor.restore(List.of(snapshot())).orElseThrow();
        return this;
    }

    byte[] snapshot() {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        monitor.snapshot(whole::writeBytes);
        return whole.toByteArray();
    }

    TypeVerdict on(int lastDay) {
        return on(lastDay, true);
    }

    private TypeVerdict on(int lastDay, boolean charted) {
        if (monitor == null) {
            monitor = TypeMonitor.start(results.fleet(), planning, settings);
        }
        while (day < lastDay) {
            day++;
            List<MaintenanceEvent> today = new ArrayList<>(events.contains(null) ? List.of() : results.events(day));
            events.stream()
                    .filter(event -> event != null
                            && (event.date().equals(date(day))
                                    || (day == 1 && event.date().isBefore(FIRST))))
                    .forEach(today::add);
            logged.addAll(today);
            monitor.advance(new SubfleetDay(
                    date(day),
                    recorder.apply(results.flights(day)),
                    today,
                    items == null ? results.knownItems() : items));
        }
        return monitor.verdict(date(day), CHECKLIST, charted);
    }

    /** As the model holds them on the last day flown. */
    List<TailFault> faults(int tail) {
        return monitor.performance().tail(Fleet.key(Scenario.tailName(tail))).faults();
    }

    TailVerdict tail(int number, int onDay) {
        return on(onDay).tails().get(number - 1);
    }

    /** The tail's one recommendation. */
    Recommendation finding(int number, int onDay) {
        List<Recommendation> all = tail(number, onDay).recommendations();
        assertThat(all).hasSize(1);
        return all.get(0);
    }

    Status status(int number, int onDay) {
        return finding(number, onDay).status();
    }

    double trueChangePct(int tail, int onDay) {
        return 100 * Math.expm1(results.trueLevel(tail, onDay) - results.trueLevel(tail, 1));
    }

    Story note(int tail, int onDay, MaintenanceEvent.Kind kind, String note) {
        events.add(new MaintenanceEvent(
                Scenario.tailName(tail), date(onDay).atTime(23, 59, 59).toInstant(ZoneOffset.UTC), kind, 0, note));
        return this;
    }

    /** The same flight, had its recording held this much fuel. */
    static FlownFlight burning(FlownFlight flight, double fuel) {
        return new FlownFlight(flight.tail(), flight.start(), fuel, flight.trip(), flight.measurements(), false);
    }
}

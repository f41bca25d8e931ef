package dev.dragwatch.lab.simulation;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Units;
import dev.dragwatch.cruise.Segment;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.input.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Flies a {@link Scenario}, and writes its recordings, fleet list, maintenance events and truth into a home. */
public final class FleetWriter {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmm", Locale.ROOT).withZone(ZoneOffset.UTC);

    private static final Duration TAXI = Duration.ofMinutes(15);

    private final Scenario scenario;
    private final AircraftType type;
    private final Schedule schedule;
    private final FlightResults results;

    /** A flight's rows in the truth and in the flight log. */
    private record Rows(List<String> truth, Optional<List<String>> logged) {}

    public FleetWriter(Scenario scenario, AircraftType type) {
        this.scenario = scenario;
        this.type = type;
        schedule = new Schedule(scenario, type);
        results = new FlightResults(scenario, type);
    }

    /** Calls {@code onFlight} after each recording, from any thread. */
    public void write(Path inbox, Path config, Path truthFile, Path logFile, Runnable onFlight) throws IOException {
        Files.createDirectories(inbox);
        List<Rows> rows = flown().parallel()
                .mapToObj(index -> {
                    Rows row = fly(index, inbox);
                    onFlight.run();
                    return row;
                })
                .toList();
        if (schedule.isWhole()) {
            csv(
                    logFile,
                    SimulatedLog.HEADER,
                    rows.stream().flatMap(each -> each.logged.stream()).toList());
        }
        csv(
                truthFile,
                "file,tail,start_utc,added_drag_pct,added_fuel_flow_pct,tail_drag_pct,tail_fuel_flow_pct,mass_error_pct,long_offset_g,cl,cd,usual_fuel_pct",
                rows.stream().map(Rows::truth).toList());
        csv(
                config.resolve("fleet.csv"),
                "tail,type,zero_fuel_mass_kg",
                IntStream.rangeClosed(1, scenario.tails())
                        .mapToObj(tail -> List.of(
                                Scenario.tailName(tail),
                                scenario.designator(),
                                scenario.world().records(World.Omission.WEIGHT)
                                        ? ""
                                        : String.valueOf(Math.round(schedule.nominalZeroFuelMass()))))
                        .toList());
        csv(
                config.resolve("maintenance-events.csv"),
                "tail,date,event,note,trial",
                IntStream.rangeClosed(1, scenario.days())
                        .boxed()
                        .flatMap(day -> schedule.events(day).stream())
                        .map(FleetWriter::row)
                        .toList());
        csv(
                config.resolve("engines.csv"),
                "serial,tail,position,installed",
                IntStream.rangeClosed(0, scenario.days())
                        .boxed()
                        .flatMap(day -> schedule.installations(day).stream())
                        .map(event -> List.of(
                                event.serial(),
                                event.tail(),
                                String.valueOf(event.engine()),
                                event.date().toString()))
                        .toList());
        csv(
                config.resolve("known-items.csv"),
                "tail,from,until,item,fuel_pct,planned,note",
                scenario.knownItems().stream()
                        .map(item -> List.of(
                                item.tail(),
                                item.from().toString(),
                                Objects.toString(item.until(), ""),
                                item.item(),
                                String.valueOf(item.bookPct()),
                                "no",
                                "Simulated"))
                        .toList());
    }

    /** What the airline's other systems would give, to be copied into the home: its load sheets, and a new aircraft's cruise table. */
    public void writeTables(Path loadSheets, Path planningTable) throws IOException {
        csv(
                loadSheets,
                "tail,departure,zero_fuel_mass_kg",
                flown().mapToObj(index -> {
                            Schedule.Leg leg = leg(index);
                            double listed = leg.plan().takeoffMass()
                                    * (1 + leg.state().errors().mass());
                            return List.of(
                                    Scenario.tailName(tail(index)),
                                    leg.start().minus(TAXI).toString(),
                                    String.valueOf(Math.round(listed - schedule.takeoffFuel())));
                        })
                        .toList());
        List<List<String>> rows = new ArrayList<>();
        long cruiseMach = Math.round(100 * Math.min(schedule.fastestMach(), new TruePhysics(type).cruiseMach()));
        for (int share = 60; share <= 100; share += 5) {
            long mass = Math.round(share * type.maxTakeoffMassKg() / 100);
            for (int feet = Math.min(
                            1000 * Pace.of(type).lowestLevel() + (type.hasPropellers() ? -2000 : 5000),
                            2000 * (schedule.highestLevel() / 2) - 3000);
                    feet <= 1000 * Pace.of(type).highestLevel() + 2000;
                    feet += 2000) {
                for (long mach = cruiseMach - 4; mach <= cruiseMach + 2; mach += 2) {
                    for (int isa = -20; isa <= 20; isa += 20) {
                        long flow =
                                Math.round(results.cleanFuelFlow((double) mass, feet * Units.FOOT, mach / 100.0, isa)
                                        * Units.HOUR);
                        rows.add(Stream.of(mass, feet, mach / 100.0, isa, flow)
                                .map(String::valueOf)
                                .toList());
                    }
                }
            }
        }
        csv(planningTable, "mass_kg,altitude_ft,mach,isa_deviation_k,fuel_flow_kg_h", rows);
    }

    /** Only the recordings, with the tails renamed. */
    void writeRecordings(Path folder, UnaryOperator<String> named, Runnable onFlight) {
        flown().parallel().forEach(index -> {
            record(leg(index), named.apply(Scenario.tailName(tail(index))), folder);
            onFlight.run();
        });
    }

    /** Only a table of cruise reports, one for each flight. */
    void writeReports(Path file, UnaryOperator<String> named) throws IOException {
        csv(
                file,
                SimulatedReport.HEADER,
                flown().mapToObj(index ->
                                SimulatedReport.row(named.apply(Scenario.tailName(tail(index))), leg(index), results))
                        .toList());
    }

    private SimulatedFlight record(Schedule.Leg leg, String tail, Path folder) {
        SimulatedFlight flight = new SimulatedFlight(type, leg.plan(), leg.state(), t -> 1, leg.random());
        PseudoQar.write(
                flight, scenario.world(), tail, leg.start(), folder.resolve(fileName(tail, leg.start())), leg.random());
        return flight;
    }

    private static String fileName(String tail, Instant start) {
        return tail + "_" + STAMP.format(start) + ".h5";
    }

    private IntStream flown() {
        return IntStream.range(0, scenario.flights()).filter(index -> schedule.flies(tail(index), day(index)));
    }

    /** How many recordings there will be. */
    public long flights() {
        return flown().count();
    }

    private int tail(int index) {
        return index % scenario.tails() + 1;
    }

    private int day(int index) {
        return index / scenario.tails() / scenario.flightsPerDay() + 1;
    }

    private Schedule.Leg leg(int index) {
        return schedule.leg(tail(index), day(index), index / scenario.tails() % scenario.flightsPerDay());
    }

    private static List<String> row(MaintenanceEvent event) {
        return List.of(
                event.tail(),
                event.date().toString(),
                Names.label(event.kind()),
                event.engine() == 0 ? "Simulated work" : "Simulated work on engine " + event.engine(),
                event.trial());
    }

    private Rows fly(int index, Path inbox) {
        int tail = tail(index);
        int day = day(index);
        Schedule.Leg leg = leg(index);
        Instant start = leg.start();
        AircraftState state = leg.state();
        FlightPlan plan = leg.plan();

        AircraftState asBuilt = schedule.asBuilt(tail);
        SimulatedFlight flight = record(leg, Scenario.tailName(tail), inbox);
        String name = fileName(Scenario.tailName(tail), start);
        GateToGate whole = flight.path.whole;
        Segment middle = whole == null
                ? new Segment(plan.seconds() * 3 / 10, plan.seconds() * 7 / 10)
                : new Segment(whole.topOfClimb, whole.topOfDescent);
        double engines = IntStream.range(0, type.engines())
                .mapToDouble(engine -> schedule.engineAsBuilt(tail, day, engine).flow())
                .average()
                .orElseThrow();
        List<String> truth = Stream.concat(
                        Stream.of(name, Scenario.tailName(tail), start.toString()),
                        DoubleStream.of(
                                        100 * schedule.addedDrag(tail, day),
                                        100
                                                * IntStream.range(0, type.engines())
                                                        .mapToDouble(engine -> schedule.addedFlow(tail, day, engine))
                                                        .average()
                                                        .orElseThrow(),
                                        100 * (asBuilt.drag() - 1),
                                        100 * (engines - 1),
                                        100 * state.errors().mass(),
                                        state.errors().longitudinal() / Units.G,
                                        middle.mean(flight.liftCoefficient()),
                                        middle.mean(flight.dragCoefficient()),
                                        100 * (results.trueLevel(tail, day) - results.cleanLevel()))
                                .mapToObj(value -> String.format(Locale.ROOT, "%.5f", value)))
                .toList();
        return new Rows(truth, new SimulatedLog(scenario, results).row(tail, day, leg, flight));
    }

    private static void csv(Path file, String header, List<List<String>> rows) throws IOException {
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file)) {
            writer.writeRecord(header.split(",", -1));
            rows.forEach(writer::writeRecord);
        }
    }
}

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
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Flies a {@link Scenario}, and writes its recordings, fleet list, maintenance events and truth into a home. */
public final class FleetWriter {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmm", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Scenario scenario;
    private final AircraftType type;
    private final Schedule schedule;
    private final FlightResults results;

    public FleetWriter(Scenario scenario, AircraftType type) {
        this.scenario = scenario;
        this.type = type;
        schedule = new Schedule(scenario, type);
        results = new FlightResults(scenario, type);
    }

    /** Calls {@code onFlight} after each recording, from any thread. */
    public void write(Path inbox, Path config, Path truthFile, Runnable onFlight) throws IOException {
        Files.createDirectories(inbox);
        List<List<String>> truth = IntStream.range(0, scenario.flights())
                .parallel()
                .mapToObj(index -> {
                    List<String> row = fly(index, inbox);
                    onFlight.run();
                    return row;
                })
                .toList();
        csv(
                truthFile,
                "file,tail,start_utc,added_drag_pct,added_fuel_flow_pct,tail_drag_pct,tail_fuel_flow_pct,mass_error_pct,long_offset_g,cl,cd,usual_fuel_pct",
                truth);
        csv(
                config.resolve("fleet.csv"),
                "tail,type,zero_fuel_mass_kg",
                IntStream.rangeClosed(1, scenario.tails())
                        .mapToObj(tail -> List.of(Scenario.tailName(tail), scenario.designator(), ""))
                        .toList());
        csv(
                config.resolve("maintenance-events.csv"),
                "tail,date,event,note",
                scenario.faults().stream()
                        .flatMap(fault -> fault.repair().stream().map(kind -> event(fault, kind)))
                        .toList());
    }

    private List<String> event(Fault fault, MaintenanceEvent.Kind kind) {
        String date = scenario.firstDay().plusDays(fault.toDay() - 1L).toString();
        return List.of(Scenario.tailName(fault.tail()), date, Names.label(kind), "Simulated repair");
    }

    private List<String> fly(int index, Path inbox) {
        int tail = index % scenario.tails() + 1;
        int day = index / scenario.tails() / scenario.flightsPerDay() + 1;
        Schedule.Leg leg = schedule.leg(tail, day, index / scenario.tails() % scenario.flightsPerDay());
        Instant start = leg.start();
        AircraftState state = leg.state();
        FlightPlan plan = leg.plan();
        SplittableRandom random = leg.random();
        AircraftState asBuilt = schedule.asBuilt(tail);
        SimulatedFlight flight = new SimulatedFlight(type, plan, state, t -> 1, random);
        String name = Scenario.tailName(tail) + "_" + STAMP.format(start) + ".h5";
        PseudoQar.write(flight, scenario.world(), Scenario.tailName(tail), start, inbox.resolve(name), random);

        Segment middle = new Segment(plan.seconds() * 3 / 10, plan.seconds() * 7 / 10);
        double engines = asBuilt.engines().stream()
                .mapToDouble(AircraftState.Engine::flow)
                .average()
                .orElseThrow();
        return Stream.concat(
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
    }

    private static void csv(Path file, String header, List<List<String>> rows) throws IOException {
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file)) {
            writer.writeRecord(header.split(",", -1));
            rows.forEach(writer::writeRecord);
        }
    }
}

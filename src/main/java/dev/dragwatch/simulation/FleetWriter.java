package dev.dragwatch.simulation;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.Units;
import dev.dragwatch.cruise.Segment;
import dev.dragwatch.input.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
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

    public FleetWriter(Scenario scenario, AircraftType type) {
        this.scenario = scenario;
        this.type = type;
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
                "file,tail,start_utc,added_drag_pct,added_fuel_flow_pct,tail_drag_pct,tail_fuel_flow_pct,mass_error_pct,long_offset_g,cl,cd",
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
                        .flatMap(fault -> fault.repair().stream()
                                .map(kind -> List.of(
                                        Scenario.tailName(fault.tail()),
                                        scenario.firstDay()
                                                .plusDays(fault.toDay() - 1L)
                                                .toString(),
                                        Names.label(kind),
                                        "Simulated repair")))
                        .toList());
    }

    private List<String> fly(int index, Path inbox) {
        int tail = index % scenario.tails() + 1;
        int leg = index / scenario.tails() % scenario.flightsPerDay();
        int day = index / scenario.tails() / scenario.flightsPerDay() + 1;
        Instant start = scenario.firstDay()
                .plusDays(day - 1L)
                .atTime(5, 0)
                .toInstant(ZoneOffset.UTC)
                .plus(Duration.ofMinutes(leg * 16L * 60 / scenario.flightsPerDay() + tail % 60));
        // Each flight has its own stream, so a longer scenario starts with the flights of a shorter one.
        SplittableRandom random = stream(tail, day * 100L + leg);
        AircraftState asBuilt = asBuilt(tail);
        double addedDrag =
                (scenario.sizeOf(tail, day, Fault.Kind.DRAG_STEP) + scenario.sizeOf(tail, day, Fault.Kind.DRAG_DRIFT))
                        / 100;
        double allEngines = scenario.sizeOf(tail, day, Fault.Kind.ENGINES) / 100;
        double firstEngine = scenario.sizeOf(tail, day, Fault.Kind.ONE_ENGINE) / 100;
        double fuelAndBleed = 1 + 0.003 * random.nextGaussian();
        AircraftState state = new AircraftState(
                asBuilt.drag() * (1 + addedDrag) * (1 + 0.003 * random.nextGaussian()),
                IntStream.range(0, type.engines())
                        .mapToObj(i ->
                                asBuilt.engines().get(i) * fuelAndBleed * (1 + allEngines + (i == 0 ? firstEngine : 0)))
                        .toList(),
                0.007 * random.nextGaussian(),
                scenario.sizeOf(tail, day, Fault.Kind.FLOW_METER) / 100,
                1.5e-4 * random.nextGaussian(),
                asBuilt.longitudinalOffset() + scenario.sizeOf(tail, day, Fault.Kind.ACCELEROMETER) / 1000 * Units.G,
                asBuilt.normalOffset(),
                asBuilt.leftVaneOffset() + scenario.sizeOf(tail, day, Fault.Kind.VANE) * Units.DEGREE,
                asBuilt.rightVaneOffset());
        FlightPlan plan = plan(day, scenario.sizeOf(tail, day, Fault.Kind.HEAVY_ROUTES) != 0, random);
        SimulatedFlight flight = new SimulatedFlight(type, plan, state, t -> 1, random);
        String name = Scenario.tailName(tail) + "_" + STAMP.format(start) + ".h5";
        PseudoQar.write(flight, Scenario.tailName(tail), start, inbox.resolve(name), random);

        Segment middle = new Segment(plan.seconds() * 3 / 10, plan.seconds() * 7 / 10);
        double engines = asBuilt.engines().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
        return Stream.concat(
                        Stream.of(name, Scenario.tailName(tail), start.toString()),
                        DoubleStream.of(
                                        100 * addedDrag,
                                        100 * (allEngines + firstEngine / type.engines()),
                                        100 * (asBuilt.drag() - 1),
                                        100 * (engines - 1),
                                        100 * state.massError(),
                                        state.longitudinalOffset() / Units.G,
                                        middle.mean(flight.liftCoefficient()),
                                        middle.mean(flight.dragCoefficient()))
                                .mapToObj(value -> String.format(Locale.ROOT, "%.5f", value)))
                .toList();
    }

    private AircraftState asBuilt(int tail) {
        SplittableRandom random = stream(tail, 0);
        double engines = 1 + 0.008 * random.nextGaussian();
        return new AircraftState(
                1 + 0.008 * random.nextGaussian(),
                Stream.generate(() -> engines * (1 + 0.003 * random.nextGaussian()))
                        .limit(type.engines())
                        .toList(),
                0,
                0,
                0,
                0.008 * Units.G * random.nextGaussian(),
                0.01 * Units.G * random.nextGaussian(),
                0.3 * Units.DEGREE * random.nextGaussian(),
                0.3 * Units.DEGREE * random.nextGaussian());
    }

    /** The level is the one, in thousands of feet, at which the weight gives a usual lift coefficient. */
    private FlightPlan plan(int day, boolean heavyRoutes, SplittableRandom random) {
        double burn = 0.03 * scenario.flightMinutes() / 60;
        double load = Math.max(
                heavyRoutes ? random.nextDouble(0.9, 0.98) : random.nextDouble(0.72, 0.92), Math.min(1, 0.62 + burn));
        double mass = load * type.maxTakeoffMassKg();
        double mach = new TruePhysics(type).cruiseMach() + random.nextDouble(-0.025, 0.01);
        double cl = heavyRoutes ? random.nextDouble(0.56, 0.62) : random.nextDouble(0.44, 0.57);
        double pressure = mass * Units.G / (cl * type.wingAreaM2() * 0.7 * mach * mach);
        int level = 20;
        while (level < 39 && Atmosphere.pressure((level + 0.5) * 1000 * Units.FOOT) > pressure) {
            level++;
        }
        double season = scenario.warmingK() * ((day - 0.5) / scenario.days() - 0.5);
        return new FlightPlan(
                scenario.flightMinutes() * 60,
                mass,
                level * 1000 * Units.FOOT,
                mach,
                season + 3 * random.nextGaussian(),
                true);
    }

    private SplittableRandom stream(int tail, long flight) {
        return new SplittableRandom(new SplittableRandom(scenario.seed()).nextLong() + tail * 10_000_019L + flight)
                .split();
    }

    private static void csv(Path file, String header, List<List<String>> rows) throws IOException {
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file)) {
            writer.writeRecord(header.split(",", -1));
            rows.forEach(writer::writeRecord);
        }
    }
}

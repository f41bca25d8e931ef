package dev.dragwatch.cli;

import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.cli.common.Subcommand;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.job.ExitCodes;
import dev.dragwatch.lab.simulation.Fault;
import dev.dragwatch.lab.simulation.FleetWriter;
import dev.dragwatch.lab.simulation.Scenario;
import dev.dragwatch.lab.simulation.SimulatedHome;
import dev.dragwatch.lab.simulation.World;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = "Writes a home with pseudo-QAR flights, and their truth in truth.csv.",
        showDefaultValues = true)
final class SimulateCommand extends Subcommand {
    @Option(
            names = {"--out", "--home"},
            paramLabel = "DIR",
            defaultValue = "dragwatch-simulated",
            description = "The home to make.")
    Path folder;

    @Option(names = "--type", defaultValue = "A321", description = "The ICAO designator.")
    String type;

    @Option(names = "--tails", defaultValue = "5", description = "How many aircraft.")
    int tails;

    @Option(names = "--start", paramLabel = "YYYY-MM-DD", defaultValue = "2026-04-01", description = "The first day.")
    LocalDate start;

    @Option(names = "--days", defaultValue = "10", description = "How many days.")
    int days;

    @Option(names = "--flights-per-day", paramLabel = "<n>", defaultValue = "2", description = "For each aircraft.")
    int flightsPerDay;

    @Option(
            names = "--minutes",
            defaultValue = "60",
            description =
                    "The length of each recording. From 35, it goes from gate to gate, and there is a flight log.")
    int minutes;

    @Option(
            names = "--warming",
            paramLabel = "<K>",
            defaultValue = "0",
            description = "How much the air warms from the first day to the last.")
    double warmingK;

    @Option(names = "--seed", defaultValue = "1", description = "The same seed gives the same files.")
    long seed;

    @Option(
            names = "--fault",
            paramLabel = "TAIL:KIND:SIZE:FROM[:TO]",
            showDefaultValue = Visibility.NEVER,
            description =
                    "Plants a fault, such as 2:drag-step:2.5:30. Tails and days count from 1. Kinds: drag-step, drag-drift, spoiler, engines,"
                            + " one-engine, bleed, flow-meter, one-flow-meter, weight (percent), accelerometer (thousandths of g), airspeed (thousandths of Mach),"
                            + " temperature (K), vane, pitch (degrees), door, new-engine, known-item, trial (percent), engine-swap (the other tail's number), heavy-routes, parked, failed-repair (any size but 0)."
                            + " TO is the day of its repair, or the day a drift reaches its size. May be repeated.")
    List<String> faults = new ArrayList<>();

    @Option(
            names = "--airline",
            description =
                    "Flies routes from a hub, with errors that last and that tails share. Otherwise each flight errs on its own.")
    boolean airline;

    @Option(
            names = "--service",
            description =
                    "A year in service: 16 tails for 360 days from 1 January, with dirt, washes and overlapping faults. Other options change it, and its own faults are planted only if none of --tails, --days and --fault is given.")
    boolean service;

    @Option(
            names = "--size",
            paramLabel = "NAME=VALUE",
            showDefaultValue = Visibility.NEVER,
            description =
                    "Changes one size of that world, such as weight-route-pct=0.9. docs/simulator.md lists them. May be repeated.")
    Map<String, Double> sizes = new LinkedHashMap<>();

    @Option(
            names = "--without",
            paramLabel = "SIGNALS",
            split = ",",
            showDefaultValue = Visibility.NEVER,
            description = "What the recorder lacks: any of position, attitude, trim, exhaust, fan-speed and weight.")
    List<String> omissions = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        Scenario scenario;
        try {
            scenario = scenario();
        } catch (IllegalArgumentException wrong) {
            throw new ConfigurationException(wrong.getMessage() + ".", wrong);
        }
        Home home = SimulatedHome.fill(folder, scenario, display());
        say(new FleetWriter(scenario, home.fleet().aircraft().get(0).type()).flights() + " flights are in "
                + home.inbox() + ", and their truth in " + home.root().resolve("truth.csv"));
        say("Next: dragwatch run --home " + folder + " --date " + scenario.lastDay()
                + (scenario.lastDay().isAfter(LocalDate.now(ZoneOffset.UTC)) ? " --publish" : ""));
        return ExitCodes.DONE;
    }

    private Scenario scenario() {
        Scenario year = Scenario.engineersYear(World.SERVICE, seed);
        Predicate<String> yearly =
                option -> service && !spec.commandLine().getParseResult().hasMatchedOption(option);
        return new Scenario(
                AircraftTypes.normalise(type),
                yearly.test("--tails") ? year.tails() : tails,
                yearly.test("--start") ? year.firstDay() : start,
                yearly.test("--days") ? year.days() : days,
                flightsPerDay,
                minutes,
                warmingK,
                seed,
                Stream.of("--tails", "--days", "--fault").allMatch(yearly)
                        ? year.faults()
                        : faults.stream().map(Fault::parse).toList(),
                world());
    }

    private World world() {
        World world = service ? World.SERVICE : airline ? World.AIRLINE : World.INDEPENDENT;
        for (Map.Entry<String, Double> size : sizes.entrySet()) {
            world = world.with(choice("size", World.Size.class, size.getKey()), size.getValue());
        }
        for (String omission : omissions) {
            world = world.without(choice("signal", World.Omission.class, omission));
        }
        return world;
    }
}

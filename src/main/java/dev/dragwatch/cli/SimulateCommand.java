package dev.dragwatch.cli;

import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.job.ExitCodes;
import dev.dragwatch.lab.simulation.Fault;
import dev.dragwatch.lab.simulation.Scenario;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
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

    @Option(names = "--minutes", defaultValue = "60", description = "The length of each recording.")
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
                    "Plants a fault, such as 2:drag-step:2.5:30. Tails and days count from 1. Kinds: drag-step, drag-drift, engines,"
                            + " one-engine, flow-meter (percent), accelerometer (thousandths of g), vane (degrees), heavy-routes (any size but 0)."
                            + " TO is the day of its repair, or the day a drift reaches its size. May be repeated.")
    List<String> faults = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        Scenario scenario;
        try {
            scenario = new Scenario(
                    AircraftTypes.normalise(type),
                    tails,
                    start,
                    days,
                    flightsPerDay,
                    minutes,
                    warmingK,
                    seed,
                    faults.stream().map(Fault::parse).toList());
        } catch (IllegalArgumentException wrong) {
            throw new ConfigurationException(wrong.getMessage() + ".", wrong);
        }
        Home home = SimulatedHome.fill(folder, scenario, display());
        say(scenario.flights() + " flights are in " + home.inbox() + ", and their truth in "
                + home.root().resolve("truth.csv"));
        say("Next: dragwatch run --home " + folder + " --date " + scenario.lastDay());
        return ExitCodes.DONE;
    }
}

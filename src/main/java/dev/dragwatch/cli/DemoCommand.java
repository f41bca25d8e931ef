package dev.dragwatch.cli;

import dev.dragwatch.cli.common.JobRunner;
import dev.dragwatch.cli.common.Subcommand;
import dev.dragwatch.home.Home;
import dev.dragwatch.job.RunRequest;
import dev.dragwatch.lab.simulation.Scenario;
import dev.dragwatch.lab.simulation.SimulatedHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = "Simulates a small fleet with planted faults, and runs the real job on its files.")
final class DemoCommand extends Subcommand {
    @Option(
            names = "--home",
            paramLabel = "DIR",
            defaultValue = "dragwatch-demo",
            description = "Where to put it. Default: ${DEFAULT-VALUE}.")
    Path folder;

    @Override
    public Integer call() throws IOException {
        Scenario scenario = Scenario.demo();
        say("Simulating " + scenario.flights() + " flights of " + scenario.tails() + " " + scenario.designator()
                + "s over " + scenario.days() + " days. Planted:");
        scenario.faults().forEach(fault -> say("  " + fault.describe(scenario.firstDay())));
        Path root = SimulatedHome.fill(folder, scenario, display()).root();
        copy(
                root.resolve(SimulatedHome.PLANNING_TABLE),
                root.resolve(Home.CONFIG).resolve(Home.PLANNING).resolve(scenario.designator() + ".csv"));
        copy(
                root.resolve(SimulatedHome.FLIGHT_LOG),
                root.resolve(Home.FLIGHT_LOG).resolve("flights.csv"));
        Home home = Home.load(root);
        int exitCode = new JobRunner(this).run(home, scenario.lastDay(), new RunRequest(null, false, Instant.now()));
        say("Start with " + home.reports(scenario.lastDay()).resolve("fleet.pdf"));
        return exitCode;
    }

    /** What the user has changed stays. */
    private static void copy(Path from, Path to) throws IOException {
        if (Files.notExists(to)) {
            Files.copy(from, to);
        }
    }
}

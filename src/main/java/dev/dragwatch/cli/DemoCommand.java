package dev.dragwatch.cli;

import dev.dragwatch.cli.common.JobRunner;
import dev.dragwatch.cli.common.Subcommand;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.job.RunRequest;
import dev.dragwatch.job.setup.HomeDraft;
import dev.dragwatch.lab.simulation.MixedFleet;
import dev.dragwatch.lab.simulation.Scenario;
import dev.dragwatch.lab.simulation.SimulatedHome;
import dev.dragwatch.report.ReportFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.stream.Collectors;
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

    @Option(
            names = "--mixed",
            description =
                    "A fleet of three types instead, with turboprops and with tails that send only cruise reports. Its files go beside the home, which 'init --from' then drafts.")
    boolean mixed;

    @Override
    public Integer call() throws IOException {
        return mixed ? ofThreeTypes() : ofOneType();
    }

    /** As an airline would begin: it drafts a home from its files, fills in the types, and runs the job. */
    private int ofThreeTypes() throws IOException {
        Path files = Path.of(folder.normalize() + "-files");
        if (Files.exists(folder) || Files.exists(files)) {
            throw new ConfigurationException(folder + " or " + files
                    + " exists, and simulated flights must not mix with others. Name a new folder.");
        }
        say("Simulating a mixed fleet. Planted:");
        MixedFleet.GROUPS.forEach(group -> group.planted().forEach(fault -> say("  " + fault)));
        MixedFleet.write(files, display());
        say("dragwatch init " + folder + " --from " + files);
        HomeDraft.Summary told = HomeDraft.make(folder, files, null);
        list("The home is ready.", told.found());
        list("It could not know this:", told.unknown());
        MixedFleet.fillIn(folder);
        say("The demo has filled in the types: "
                + MixedFleet.GROUPS.stream()
                        .map(group -> group.scenario().designator())
                        .collect(Collectors.joining(", "))
                + ".");
        return run(folder, MixedFleet.GROUPS.get(0).scenario().lastDay());
    }

    private int ofOneType() throws IOException {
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
        return run(root, scenario.lastDay());
    }

    private int run(Path root, LocalDate date) throws IOException {
        Home home = Home.load(root);
        int exitCode = new JobRunner(this).run(home, date, new RunRequest(null, false, Instant.now()));
        say("Start with " + home.reports(date).resolve(ReportFiles.FLEET) + ", or open "
                + home.reports().resolve(ReportFiles.INDEX) + " in a browser.");
        return exitCode;
    }

    /** What the user has changed stays. */
    private static void copy(Path from, Path to) throws IOException {
        if (Files.notExists(to)) {
            Files.copy(from, to);
        }
    }
}

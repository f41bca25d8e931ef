package dev.dragwatch.cli;

import dev.dragwatch.cli.common.Subcommand;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.job.ExitCodes;
import dev.dragwatch.lab.benchmark.Jvm;
import dev.dragwatch.lab.benchmark.SpeedBenchmark;
import dev.dragwatch.lab.detection.DetectionBenchmark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "benchmark",
        description = "Measures detection on simulated fleets, or speed on this machine.",
        subcommands = {BenchmarkCommand.Detection.class, BenchmarkCommand.Speed.class})
final class BenchmarkCommand {
    @Command(
            name = "detection",
            showDefaultValues = true,
            description =
                    "Delay against step size, false alarms and the coverage of intervals, on simulated flight results.")
    static final class Detection extends Subcommand {
        @Option(
                names = "--fleets",
                defaultValue = "20",
                description = "Fleets for each fault's row. A healthy row flies ten tail-years for each.")
        int fleets;

        @Option(names = "--seed", defaultValue = "1", description = "The same seed gives the same table.")
        int seed;

        @Option(
                names = "--rows",
                paramLabel = "TEXT",
                defaultValue = "",
                description = "Only the rows whose names contain this.")
        String rows;

        @Override
        public Integer call() {
            if (fleets < 1 || fleets > 10_000) {
                throw new CommandLine.ParameterException(spec.commandLine(), "--fleets must be from 1 to 10000");
            }
            DetectionBenchmark.run(fleets, seed, rows, this::say);
            return ExitCodes.DONE;
        }
    }

    @Command(
            name = "speed",
            showDefaultValues = true,
            description = "The job against its limits, each in a new JVM with this one's options.")
    static final class Speed extends Subcommand {
        @Option(
                names = "--work",
                paramLabel = "DIR",
                defaultValue = "dragwatch-benchmark",
                description = "A folder for simulated flights, which later runs use again.")
        Path work;

        @Option(
                names = "--parts",
                paramLabel = "PART",
                split = ",",
                defaultValue = "job,estimator,start",
                description =
                        "Any of job, estimator, start, scale, large, download and history. The last four need about 20 GB and half an hour.")
        List<String> parts = new ArrayList<>();

        @Option(names = "--flights", defaultValue = "2400", description = "One-hour flights for the job.")
        int flights;

        @Option(
                names = "--night-flights",
                paramLabel = "<n>",
                defaultValue = "1000",
                description = "A night's flights, over a history of a thousand nights.")
        int nightFlights;

        @Option(names = "--runs", defaultValue = "3", description = "Runs of each measurement, whose median is given.")
        int runs;

        @Option(
                names = "--against",
                paramLabel = "LAUNCHER",
                description =
                        "An earlier release's bin/dragwatch, to measure beside this one in job, start and history.")
        @Nullable
        Path against;

        @Override
        public Integer call() throws IOException, InterruptedException {
            List<SpeedBenchmark.Part> chosen = parts.stream()
                    .distinct()
                    .map(name -> choice("part", SpeedBenchmark.Part.class, name))
                    .toList();
            if (against != null && !(Files.isRegularFile(against) && Files.isExecutable(against))) {
                throw new ConfigurationException(
                        "--against: " + against + " is not a program. Name the other release's bin/dragwatch.");
            }
            SpeedBenchmark.Size size;
            try {
                size = new SpeedBenchmark.Size(flights, nightFlights, runs);
            } catch (IllegalArgumentException wrong) {
                throw new ConfigurationException(wrong.getMessage() + ".", wrong);
            }
            List<String> table =
                    new SpeedBenchmark(work, new Jvm(DragWatch.class), size, against, this::say).run(chosen);
            Runtime runtime = Runtime.getRuntime();
            say("");
            say(runtime.availableProcessors() + " cores, Java " + Runtime.version() + ", at most "
                    + runtime.maxMemory() / (1 << 20) + " MB of heap in use.");
            table.forEach(this::say);
            return ExitCodes.DONE;
        }
    }
}

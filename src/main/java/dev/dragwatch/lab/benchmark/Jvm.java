package dev.dragwatch.lab.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Starts classes in new JVMs with this one's options, so that every measurement starts cold and has the same heap.
 *
 * @param product the class that the {@code dragwatch} command starts
 */
public record Jvm(Class<?> product) {
    /** How long a process took from start to exit, and what it printed. */
    record Exit(double seconds, String output) {
        String lastLine() {
            return output.lines().reduce("", (earlier, later) -> later);
        }

        /** The numbers on its last line. */
        double[] figures() {
            return Arrays.stream(lastLine().split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        }
    }

    /**
     * One night.
     *
     * @param seconds from start to exit
     * @param jobSeconds of all the job's steps, which leaves out start-up
     * @param judgingSeconds of the step that judges the tails
     */
    record NightTimes(double seconds, double jobSeconds, double judgingSeconds) {}

    Exit start(Class<?> main, String... arguments) throws IOException, InterruptedException {
        return time(command(main), arguments);
    }

    /** Without the launcher's class-data archive, which a job that has no such launcher would lack. */
    Exit startPlainly(Class<?> main, String... arguments) throws IOException, InterruptedException {
        return time(
                command(main).stream()
                        .filter(word -> !word.matches("-XX:(SharedArchiveFile|AOTCache)=.*"))
                        .toList(),
                arguments);
    }

    NightTimes night(Path home, LocalDate date, int files) throws IOException, InterruptedException {
        return night(command(product), home, date, files);
    }

    private static List<String> command(Class<?> main) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        // Without the cache's places, so that none is made beside a measurement.
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !option.startsWith("-Ddragwatch.cache"))
                .forEach(command::add);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        return command;
    }

    static Exit time(List<String> program, String... arguments) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                Stream.concat(program.stream(), Stream.of(arguments)).toList());
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        long started = System.nanoTime();
        Process process = command.redirectErrorStream(true).start();
        try (InputStream printed = process.getInputStream()) {
            String output = new String(printed.readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IOException(
                        "A benchmark's process ended with exit code " + process.exitValue() + ": " + output);
            }
            return new Exit((System.nanoTime() - started) / 1e9, output);
        } finally {
            process.destroyForcibly();
        }
    }

    /** Runs the nightly job, and makes sure that it did the work that is being timed. */
    static NightTimes night(List<String> program, Path home, LocalDate date, int files)
            throws IOException, InterruptedException {
        Exit exit = time(program, "run", "--home", home.toString(), "--date", date.toString());
        JsonNode run = new JsonMapper()
                .readTree(home.resolve("reports").resolve(date.toString()).resolve("run.json"));
        int accepted = run.get("files").get("accepted").asInt();
        // The odd simulated flight has no quiet cruise.
        if (accepted > files || accepted < 0.97 * files) {
            throw new IOException("A benchmark's night should have accepted " + files + " files: " + exit.output());
        }
        return new NightTimes(
                exit.seconds(),
                run.get("step_seconds")
                        .valueStream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum(),
                run.get("step_seconds").get("judge-tails").asDouble());
    }
}

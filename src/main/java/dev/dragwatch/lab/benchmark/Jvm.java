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
        /** The numbers on its last line. */
        double[] figures() {
            String last = output.lines().reduce("", (earlier, later) -> later);
            return Arrays.stream(last.split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        }
    }

    /**
     * One night.
     *
     * @param seconds from start to exit
     * @param jobSeconds of all the job's steps, which leaves out start-up
     */
    record NightTimes(double seconds, double jobSeconds) {}

    Exit start(Class<?> main, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        long started = System.nanoTime();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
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
    NightTimes night(Path home, LocalDate date, int files) throws IOException, InterruptedException {
        Exit exit = start(product, "run", "--home", home.toString(), "--date", date.toString());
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
                        .sum());
    }
}

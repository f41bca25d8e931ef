package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.home.Version;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.springframework.util.FileSystemUtils;

/** The release archive, unpacked outside the checkout, made read-only, and started as a scheduler would start it. */
final class Release {
    static final Path ROOT = unpack();
    static final Path CACHE = ROOT.resolveSibling("user's cache");

    private static final String JAVA_OPTS = "-Xmx512m -XX:TieredStopAtLevel=1";

    /** Only so that a hang fails the build. */
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    static {
        shareClasses();
    }

    private Release() {}

    /** A running command. Closing it kills it. */
    record Started(Process process, Path out, Path err) implements AutoCloseable {
        TestHome.Ended end() throws IOException, InterruptedException {
            try (this) {
                assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                        .as("ended, after:%n%s", said())
                        .isTrue();
                return new TestHome.Ended(process.exitValue(), Files.readString(out), Files.readString(err));
            }
        }

        String said() throws IOException {
            return Files.readString(out) + Files.readString(err);
        }

        /** Returns when the condition holds, and fails if the command ends first. */
        void await(Callable<Boolean> condition) throws Exception {
            Instant deadline = Instant.now().plus(PATIENCE);
            boolean hopeful = true;
            while (!condition.call()) {
                assertThat(hopeful)
                        .as(() -> "still running; see " + out + " and " + err)
                        .isTrue();
                hopeful = process.isAlive() && Instant.now().isBefore(deadline);
                Thread.sleep(5);
            }
        }

        @Override
        public void close() {
            process.destroyForcibly().onExit().join();
        }
    }

    static ProcessBuilder command(String... arguments) {
        List<String> line =
                new ArrayList<>(List.of(ROOT.resolve("bin/dragwatch").toString()));
        line.addAll(List.of(arguments));
        ProcessBuilder command =
                new ProcessBuilder(line).directory(ROOT.getParent().toFile());
        command.environment().keySet().retainAll(Set.of("PATH"));
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        command.environment().put("JAVA_OPTS", JAVA_OPTS);
        command.environment().put("XDG_CACHE_HOME", CACHE.toString());
        return command;
    }

    /** The same for a user who cannot write to the release. Root can, until it enters a user namespace. */
    static ProcessBuilder unprivileged(String... arguments) {
        ProcessBuilder command = command(arguments);
        if (Files.isWritable(ROOT)) {
            command.command().addAll(0, List.of("unshare", "--user"));
        }
        return command;
    }

    static Started start(ProcessBuilder command) throws IOException {
        Path out = Files.createTempFile(ROOT.getParent(), "out", ".txt");
        Path err = Files.createTempFile(ROOT.getParent(), "err", ".txt");
        return new Started(
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
    }

    static TestHome.Ended call(String... arguments) throws IOException, InterruptedException {
        return start(command(arguments)).end();
    }

    /** Makes the class-data archive. Were the tests left to it, each would make its own at once. */
    private static void shareClasses() {
        try {
            start(unprivileged("prepare")).end();
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Path unpack() {
        try {
            Path folder = Files.createTempDirectory("dragwatch");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                tool("chmod", "-R", "u+w", folder.toString());
                FileSystemUtils.deleteRecursively(folder.toFile());
            }));
            String name = "dragwatch-" + Version.CURRENT;
            tool("tar", "-xzf", "target/" + name + ".tar.gz", "-C", folder.toString());
            tool("chmod", "-R", "a-w", folder.resolve(name).toString());
            return folder.resolve(name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void tool(String... line) {
        try {
            assertThat(new ProcessBuilder(line).start().onExit().join().exitValue())
                    .as("the exit code of %s", line[0])
                    .isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package dev.dragwatch.cli.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/**
 * The file from which Java takes DragWatch's classes ready for use. From Java 25 it is an ahead-of-time cache, which also has the methods' profiles.
 * The launcher names its two possible places, and uses it once it is there.
 */
public final class ClassCache {
    private static final boolean AHEAD_OF_TIME = Runtime.version().feature() >= 25;

    /** A draft that is older was left by a process that was killed. */
    private static final Duration LONGEST_MAKING = Duration.ofMinutes(30);

    private final Path file;
    private final Path draft;

    private ClassCache(Path file) {
        this.file = file;
        draft = file.resolveSibling("draft-" + file.getFileName());
    }

    /** The one that there is, or else the first that can be written. Empty without the launcher, or with no such place. */
    public static Optional<ClassCache> find() {
        List<Path> places = Stream.of("dragwatch.cache.beside", "dragwatch.cache.own")
                .flatMap(property -> Stream.ofNullable(System.getProperty(property)))
                .map(name -> Path.of(name + (AHEAD_OF_TIME ? ".aot" : ".jsa")).toAbsolutePath())
                .toList();
        return places.stream()
                .filter(Files::exists)
                .findFirst()
                .or(() -> places.stream().filter(ClassCache::canBeMade).findFirst())
                .map(ClassCache::new);
    }

    private static boolean canBeMade(Path file) {
        Path folder = Stream.iterate(file, Objects::nonNull, Path::getParent)
                .filter(Files::exists)
                .findFirst()
                .orElse(file);
        return Files.isDirectory(folder) && Files.isWritable(folder);
    }

    /** Has another process make it, which goes on after this one. It does nothing if that has been tried, or is being tried. */
    public void makeLater() {
        if (Files.exists(file) || (Files.exists(draft) && !isStale(draft))) {
            return;
        }
        try {
            java(
                            Stream.of(
                                    "-XX:TieredStopAtLevel=1",
                                    "-Ddragwatch.cache.own=" + file.toString().replaceFirst("\\.\\w+$", "")),
                            "prepare")
                    .start();
        } catch (IOException e) {
            // The cache only shortens the start, and the night's work is done.
            return;
        }
    }

    /** Makes it from the classes that a small simulated night loads, unless it is there. Empty if that fails. */
    public Optional<Path> make() {
        try {
            if (!isMade()) {
                record();
            }
        } catch (IOException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.of(file).filter(unused -> isMade());
    }

    private boolean isMade() {
        return file.toFile().length() > 0;
    }

    private void record() throws IOException, InterruptedException {
        Path work = Files.createDirectories(
                draft.resolve(String.valueOf(ProcessHandle.current().pid())));
        removeOutdated();
        String made = work.resolve("cache").toString();
        String home = "--home=" + work.resolve("home");
        String[] night = {"run", home, "--date=2026-01-06"};
        List<ProcessBuilder> steps = new ArrayList<>(
                List.of(java(Stream.of(), "simulate", home, "--tails=4", "--days=6", "--start=2026-01-01")));
        if (AHEAD_OF_TIME) {
            steps.add(java(Stream.of("-XX:AOTCacheOutput=" + made), night));
        } else {
            steps.add(java(
                    Stream.of("-XX:TieredStopAtLevel=1", "-XX:DumpLoadedClassList=" + work.resolve("list")), night));
            steps.add(java(Stream.of(
                    "-Xshare:dump",
                    "-XX:SharedClassListFile=" + work.resolve("list"),
                    "-XX:SharedArchiveFile=" + made)));
        }
        try {
            for (ProcessBuilder step : steps) {
                if (step.start().waitFor() != 0) {
                    // An empty file says that it failed, so that no later night tries again.
                    Files.write(file, new byte[0]);
                    return;
                }
            }
            Files.move(Path.of(made), file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            PathUtils.deleteDirectory(work);
            if (PathUtils.isEmptyDirectory(draft)) {
                Files.deleteIfExists(draft);
            }
        }
    }

    /** Those of other jars, and drafts that were left. Another Java's cache of this jar stays. */
    private void removeOutdated() throws IOException {
        String ofThisJar = String.valueOf(file.getFileName()).replaceFirst("\\d+\\.\\w+$", "");
        try (Stream<Path> files = Files.list(Objects.requireNonNull(file.getParent()))) {
            for (Path each : files.toList()) {
                String name = String.valueOf(each.getFileName());
                if ((name.startsWith("classes-") && !name.startsWith(ofThisJar))
                        || (name.startsWith("draft-") && isStale(each))) {
                    PathUtils.delete(each);
                }
            }
        }
    }

    private static boolean isStale(Path draft) {
        return draft.toFile().lastModified() < System.currentTimeMillis() - LONGEST_MAKING.toMillis();
    }

    /** This Java and this jar, at a low priority and without the user's options. */
    private static ProcessBuilder java(Stream<String> options, String... arguments) {
        Stream<String> java = Stream.of(
                "nice", Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:-UsePerfData");
        ProcessBuilder process = new ProcessBuilder(
                Stream.of(java, options, Stream.of("-jar", System.getProperty("java.class.path")), Stream.of(arguments))
                        .flatMap(words -> words)
                        .toList());
        process.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return process.redirectOutput(ProcessBuilder.Redirect.DISCARD).redirectError(ProcessBuilder.Redirect.DISCARD);
    }
}

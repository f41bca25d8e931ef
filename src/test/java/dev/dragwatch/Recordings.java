package dev.dragwatch;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Third-party flights, which are not part of the project. A test that asks for them is skipped where they are absent. */
public final class Recordings {
    private Recordings() {}

    public static Path path(String relative) {
        Path path = Path.of(System.getProperty("dragwatch.recordings", "../shared/recordings"))
                .resolve(relative);
        assumeTrue(Files.exists(path), () -> path + " is absent; set -Ddragwatch.recordings=DIR");
        return path.toAbsolutePath().normalize();
    }

    /** The rows of a plain CSV file without quotes, by column name. */
    public static List<Map<String, String>> table(String relative) throws IOException {
        List<String> lines = Files.readAllLines(path(relative));
        String[] header = lines.get(0).split(",");
        return lines.stream()
                .skip(1)
                .map(line -> {
                    String[] cells = line.split(",", -1);
                    return IntStream.range(0, header.length)
                            .boxed()
                            .collect(Collectors.toMap(i -> header[i], i -> cells[i]));
                })
                .toList();
    }
}

package dev.dragwatch.input;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The copy of jobs-config/ that ships inside the jar. */
public final class Bundled {
    private static final Path ROOT = locate();

    private Bundled() {}

    /** A read-only file or folder, by its path below jobs-config/. */
    public static Path path(String relative) {
        return ROOT.resolve(relative);
    }

    /** The YAML files directly in a folder, by name without the extension. A missing folder has none. */
    public static SortedMap<String, Path> yamlFiles(Path folder) {
        SortedMap<String, Path> found = new TreeMap<>();
        if (!Files.isDirectory(folder)) {
            return found;
        }
        try (Stream<Path> files = Files.list(folder)) {
            files.sorted().forEach(file -> {
                String name = String.valueOf(file.getFileName());
                if (name.matches("(?i)[^.].*\\.ya?ml")) {
                    found.put(name.substring(0, name.lastIndexOf('.')), file);
                }
            });
        } catch (IOException e) {
            throw new ConfigurationException(folder + " cannot be listed. Check its permissions.", e);
        }
        return found;
    }

    private static Path locate() {
        try {
            Path code = Path.of(Bundled.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            // The jar's file system stays open for the life of the process.
            Path root = Files.isDirectory(code)
                    ? code
                    : FileSystems.newFileSystem(code).getPath("/");
            return root.resolve("dragwatch/jobs-config");
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("The built-in settings cannot be opened", e);
        }
    }
}

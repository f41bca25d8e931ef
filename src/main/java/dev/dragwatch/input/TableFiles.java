package dev.dragwatch.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files of a folder that holds any number of tables. */
public final class TableFiles {
    private TableFiles() {}

    /** By name, in subfolders too, without hidden files and editors' locks. A missing folder has none. */
    public static List<Path> in(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches("(?i)[^.~].*\\.(csv|tsv|xlsx)")
                            && !Files.isDirectory(file))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new ConfigurationException(folder + " cannot be listed. Check its permissions.", e);
        }
    }

    /** A file's name without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }
}

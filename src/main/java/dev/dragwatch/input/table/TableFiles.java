package dev.dragwatch.input.table;

import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.TextFiles;
import dev.dragwatch.input.TextSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds the files that hold the planners' tables. */
public final class TableFiles {
    private TableFiles() {}

    /** By name, in subfolders too, without hidden files and editors' locks. A missing folder has none. */
    public static List<Path> in(Path folder) {
        return in(folder, "csv|tsv|xlsx");
    }

    /** The same for a folder that other systems write to, with the names that they give text, and spreadsheets that must be refused. */
    public static List<Path> exportedTo(Path folder) {
        return in(folder, "csv|tsv|txt|dat|tab|xls[xmb]?|ods");
    }

    private static List<Path> in(Path folder, String extensions) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file ->
                            String.valueOf(file.getFileName()).matches("(?i)(?!read.?me)[^.~].*\\.(" + extensions + ")")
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

    /**
     * The file of a table that may be CSV or a workbook. A CSV file with rows comes first, and {@code skipped} is told of each
     * spreadsheet of that name that is not read.
     */
    public static Path named(
            Path folder, String name, TextSettings settings, Consumer<ConfigurationException> skipped) {
        Path csv = folder.resolve(name + ".csv");
        List<Path> others;
        try (Stream<Path> files = Files.list(folder)) {
            others = files.filter(file -> String.valueOf(file.getFileName())
                            .matches("(?i)" + name + "(\\.csv)?\\.(xls[xmb]?|ods|numbers)"))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new ConfigurationException(folder + " cannot be listed. Check its permissions.", e);
        }
        Path chosen = others.stream()
                .filter(Workbooks::isWorkbook)
                .findFirst()
                .filter(workbook -> !hasRows(csv, settings))
                .orElse(csv);
        others.stream()
                .filter(other -> !other.equals(chosen))
                .forEach(other -> skipped.accept(new ConfigurationException(other
                        + (Workbooks.isWorkbook(other)
                                ? " is not read, because " + chosen.getFileName()
                                        + " is. Put all the rows in one of them, and delete the other."
                                : " is not read. Save it as .xlsx or as 'CSV UTF-8', and delete this file."))));
        return chosen;
    }

    private static boolean hasRows(Path csv, TextSettings settings) {
        return Files.exists(csv)
                && TextFiles.read(csv, settings)
                                .lines()
                                .filter(line -> !line.isBlank())
                                .count()
                        > 1;
    }
}

package dev.dragwatch.home;

import dev.dragwatch.input.Bundled;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.report.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Makes a new home. */
public final class HomeTemplate {
    private HomeTemplate() {}

    /** Adds what {@code root} lacks and overwrites nothing, so it is safe on a home in use. */
    public static void fill(Path root) throws IOException {
        if (Files.exists(root) && !Files.isDirectory(root)) {
            throw new ConfigurationException(root + " is a file. Name a folder.");
        }
        Path config = Files.createDirectories(root.resolve(Home.CONFIG));
        for (String name : List.of(
                "job.yaml",
                "job.yaml.example",
                "fleet.csv",
                "maintenance-events.csv",
                "engines.csv",
                "known-items.csv",
                "factor-decisions.csv",
                "checklist.yaml")) {
            copy(Bundled.path(name), config.resolve(name));
        }
        // As examples only: a live copy would go on overriding the built-in file after an upgrade had corrected it.
        for (String folder : List.of("recorders", Home.MESSAGES)) {
            for (Path file : Bundled.yamlFiles(Bundled.path(folder)).values()) {
                copy(file, config.resolve(folder).resolve(file.getFileName() + ".example"));
            }
        }
        copy(Bundled.path("aircraft/AT76.yaml"), config.resolve("aircraft/AT76.yaml.example"));
        copy(Bundled.path("aircraft/A321.yaml"), config.resolve("aircraft/A321.yaml.example"));
        Files.createDirectories(config.resolve(Home.PLANNING));
        Files.createDirectories(root.resolve(Home.LOAD_SHEETS));
        Files.createDirectories(root.resolve(Home.FLIGHT_LOG));
        JobSettings.Folders folders = Home.settings(root).folders();
        for (String folder : List.of(folders.inbox(), folders.reports(), folders.database())) {
            Files.createDirectories(root.resolve(folder));
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        if (!Files.exists(to)) {
            AtomicFile.write(to, Files.readAllBytes(from));
        }
    }
}

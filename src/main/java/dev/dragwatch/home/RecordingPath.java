package dev.dragwatch.home;

import dev.dragwatch.input.ConfigurationException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A recording as a user names it: anywhere, or as flights.csv lists it.
 *
 * @param name as the job would know it
 * @param entry within an archive, or blank for the whole file
 */
public record RecordingPath(Path file, String name, String entry) {
    public static RecordingPath of(Path given, Home home) {
        for (Path whole : List.of(
                given.toAbsolutePath().normalize(), home.inbox().resolve(given).normalize())) {
            Path file = whole;
            while (!Files.exists(file) && file.getParent() != null) {
                file = file.getParent();
            }
            if (Files.isRegularFile(file)) {
                // The job finds a tail in the folders below the inbox. For a file that is elsewhere, its own folder
                // stands in.
                int folders = file.startsWith(home.inbox())
                        ? home.inbox().getNameCount()
                        : Math.max(0, file.getNameCount() - 2);
                return new RecordingPath(
                        file, slashed(file.subpath(folders, file.getNameCount())), slashed(file.relativize(whole)));
            }
            if (Files.isDirectory(whole)) {
                throw new ConfigurationException(given + " is a folder. Name one recording.");
            }
        }
        throw new ConfigurationException("There is no file " + given + ", here or in " + home.inbox() + ".");
    }

    private static String slashed(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }
}

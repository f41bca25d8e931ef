package dev.dragwatch.cli;

import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.job.ExitCodes;
import dev.dragwatch.report.inspection.InspectedFlight;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = "Shows one file's channels, cruise and estimates, on the terminal and in a PDF. Stores nothing.")
final class InspectCommand extends HomeCommand {
    @Parameters(paramLabel = "FILE", description = "A recording, anywhere, or its name in flights.csv.")
    Path file;

    @Option(
            names = "--out",
            paramLabel = "PDF",
            description = "The PDF to write, or a folder for it. Default: the current folder.")
    @Nullable
    Path out;

    @Override
    public Integer call() throws IOException {
        Home loaded = home();
        Path recording = (Files.exists(file) ? file : loaded.inbox().resolve(file))
                .toAbsolutePath()
                .normalize();
        if (!Files.isRegularFile(recording)) {
            throw new ConfigurationException(
                    Files.isDirectory(recording)
                            ? file + " is a folder. Name one recording."
                            : "There is no file " + file + ", here or in " + loaded.inbox() + ".");
        }
        Path pdf = pdf(loaded, recording);
        // The job finds a tail in the folders below the inbox. For a file that is elsewhere, its own folder stands in.
        int folders = recording.startsWith(loaded.inbox())
                ? loaded.inbox().getNameCount()
                : Math.max(0, recording.getNameCount() - 2);
        String name =
                recording.subpath(folders, recording.getNameCount()).toString().replace(File.separatorChar, '/');
        InspectedFlight flight = new InspectedFlight(name, loaded.reader().read(recording, name), loaded.analyser());
        out().print(flight.text());
        out().flush();
        flight.writePdf(loaded.settings().reports().paper(), pdf);
        say("Plots: " + pdf);
        return ExitCodes.DONE;
    }

    /** Never in the inbox, which DragWatch does not change. */
    private Path pdf(Home loaded, Path recording) throws IOException {
        String name = InspectedFlight.pdfName(String.valueOf(recording.getFileName()));
        if (out == null) {
            Path here = Path.of("").toAbsolutePath();
            return (isWithin(here, loaded.inbox()) ? loaded.reports() : here).resolve(name);
        }
        Path chosen = out.toAbsolutePath().normalize();
        boolean named = !Files.isDirectory(chosen)
                && chosen.toString().toLowerCase(Locale.ROOT).endsWith(".pdf");
        if (!named && Files.exists(chosen) && !Files.isDirectory(chosen)) {
            throw new ConfigurationException(
                    "--out " + out + " would replace a file that is not a PDF. Name a .pdf file or a folder.");
        }
        if (isWithin(chosen, loaded.inbox())) {
            throw new ConfigurationException(
                    "--out " + out + " is in the inbox, which is only for recordings. Name another place.");
        }
        return named ? chosen : chosen.resolve(name);
    }

    private static boolean isWithin(Path path, Path folder) throws IOException {
        Path existing = path;
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        return Files.exists(folder) && existing.toRealPath().startsWith(folder.toRealPath());
    }
}

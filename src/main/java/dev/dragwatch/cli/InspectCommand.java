package dev.dragwatch.cli;

import dev.dragwatch.cli.common.HomeCommand;
import dev.dragwatch.home.Home;
import dev.dragwatch.home.RecordingPath;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.job.ExitCodes;
import dev.dragwatch.recording.Reading;
import dev.dragwatch.report.inspection.InspectedFlight;
import dev.dragwatch.report.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = "Shows one file's channels, cruise and estimates, on the terminal and in a PDF. Stores nothing.")
final class InspectCommand extends HomeCommand {
    private static final int MOST_LISTED = 200;

    @Parameters(
            paramLabel = "FILE",
            description = "A recording or cruise reports, anywhere, or its name in flights.csv.")
    Path file;

    @Option(
            names = "--out",
            paramLabel = "PDF",
            description = "The PDF to write, or a folder for it. Default: the current folder.")
    @Nullable
    Path out;

    @Option(
            names = "--flight",
            paramLabel = "N",
            defaultValue = "1",
            description = "Which of a file's flights, from 1.")
    int number;

    @Override
    public Integer call() throws IOException {
        Home loaded = home();
        RecordingPath recording = RecordingPath.of(file, loaded);
        Path pdf = pdf(loaded, recording.file());
        List<Reading> chosen = new ArrayList<>();
        List<String> all = new ArrayList<>();
        loaded.reader().read(recording.file(), recording.name(), reading -> {
            if (recording.entry().isEmpty() || recording.entry().equals(reading.entry())) {
                all.add(String.format(
                                Locale.ROOT,
                                "%4d  %s  %s",
                                all.size() + 1,
                                Objects.toString(reading.start(), "start unknown"),
                                reading.entry())
                        .stripTrailing());
                if (all.size() == number) {
                    chosen.add(reading);
                }
            }
        });
        if (chosen.isEmpty()) {
            throw new ConfigurationException(file + " holds " + Numbers.count(all.size(), "flight")
                    + ". Check the name, or choose one with --flight.");
        }
        if (all.size() > 1) {
            say("The file holds " + all.size() + " flights, and this is number " + number
                    + ". Choose another with --flight.");
            all.stream().limit(MOST_LISTED).forEach(this::say);
            if (all.size() > MOST_LISTED) {
                say("  ...");
            }
            say("");
        }
        InspectedFlight flight =
                new InspectedFlight(chosen.get(0).name(recording.name()), chosen.get(0), loaded.analyser());
        out().print(flight.text());
        out().flush();
        flight.writePdf(loaded.settings().reports().paper(), loaded.isSimulated(), pdf);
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

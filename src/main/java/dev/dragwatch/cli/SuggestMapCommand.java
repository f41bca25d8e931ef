package dev.dragwatch.cli;

import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.cli.common.HomeCommand;
import dev.dragwatch.estimation.FlightResult;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.home.Home;
import dev.dragwatch.home.RecordingPath;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Names;
import dev.dragwatch.job.ExitCodes;
import dev.dragwatch.recording.FlightReader;
import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.mapping.RecorderMaps;
import dev.dragwatch.recording.suggest.MapDraft;
import dev.dragwatch.report.AtomicFile;
import dev.dragwatch.report.text.Numbers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "suggest-map",
        description = "Drafts a recorder map for an unfamiliar export, and tries it on that file.")
final class SuggestMapCommand extends HomeCommand {
    private static final int MOST_TRIED = 1000;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "A recording with a cruise in it or a table of cruise reports, anywhere, or its name in flights.csv.")
    Path file;

    @Option(
            names = "--out",
            paramLabel = "MAP.yaml",
            required = true,
            description = "The map to write. It counts once it is in jobs-config/recorders/.")
    Path out;

    @Option(
            names = "--type",
            paramLabel = "TYPE",
            description = "The aircraft's ICAO designator, if fleet.csv does not give it for this file.")
    @Nullable
    String designator;

    @Override
    public Integer call() throws IOException {
        Home home = home();
        RecordingPath recording = RecordingPath.of(file, home);
        if (Files.exists(out)) {
            throw new ConfigurationException(
                    out + " exists, and a draft never replaces a map. Delete it, or name another file.");
        }
        Aircraft aircraft = aircraft(home, recording);
        MapDraft draft;
        try {
            draft = MapDraft.of(
                    recording.file(), home.settings().recordings(), aircraft == null ? null : aircraft.type());
        } catch (UnreadableException e) {
            throw new ConfigurationException(file + ": " + e.getMessage(), e);
        }
        if (draft.lines() == 0) {
            throw new ConfigurationException(
                    file
                            + ": no channel's numbers bear out its name. Write the map by hand; 'dragwatch inspect' lists the channels.");
        }
        Files.createDirectories(Objects.requireNonNull(out.toAbsolutePath().getParent()));
        AtomicFile.write(out, stream -> stream.write(draft.yaml().getBytes(StandardCharsets.UTF_8)));
        say("Wrote " + out + ": " + Numbers.count(draft.lines(), "line") + " in use, and " + draft.doubtful()
                + " doubtful and commented out.");
        if (!draft.lacking().isEmpty()) {
            say("It still needs: " + String.join("; ", draft.lacking())
                    + ". 'dragwatch inspect' lists the file's channels.");
        } else if (aircraft != null && designator == null) {
            say("With it, " + outcome(home, recording, aircraft));
        }
        return ExitCodes.DONE;
    }

    private @Nullable Aircraft aircraft(Home home, RecordingPath recording) {
        if (designator != null) {
            AircraftTypes types = home.types();
            return new Aircraft(
                    "unlisted",
                    designator,
                    types.find(designator)
                            .orElseThrow(() ->
                                    new ConfigurationException("--type: " + types.unknown(String.valueOf(designator)))),
                    null,
                    null);
        }
        List<@Nullable Aircraft> found = new ArrayList<>();
        home.reader().read(recording.file(), recording.name(), reading -> {
            if (found.isEmpty()) {
                found.add(reading.aircraft());
            }
        });
        return found.get(0);
    }

    private String outcome(Home home, RecordingPath recording, Aircraft listed) {
        Fleet fleet = new Fleet(List.of(
                new Aircraft(listed.tail(), listed.designator(), listed.type(), listed.zeroFuelMassKg(), null)));
        List<FlightResult> results = new ArrayList<>();
        new FlightReader(home.settings().recordings(), RecorderMaps.of("draft", out), fleet)
                .read(recording.file(), recording.name(), reading -> {
                    if (results.size() < MOST_TRIED) {
                        results.add(home.analyser().result(reading));
                    }
                });
        FlightResult first =
                results.stream().min(Comparator.comparing(FlightResult::status)).orElseThrow();
        CruiseSummary cruise = first.cruise();
        return "the file is " + Names.label(first.status())
                + (cruise == null
                        ? ": " + first.reason()
                        : ", with a fuel deviation of " + Numbers.fixed(100 * cruise.fuelDeviation(), 2) + " %.");
    }
}

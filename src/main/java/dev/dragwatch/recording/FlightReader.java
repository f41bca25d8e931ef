package dev.dragwatch.recording;

import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.TextFiles;
import dev.dragwatch.recording.format.RecordingFile;
import dev.dragwatch.recording.format.Source;
import dev.dragwatch.recording.format.UnreadableException;
import dev.dragwatch.recording.mapping.ChannelFinder;
import dev.dragwatch.recording.mapping.ChannelIndex;
import dev.dragwatch.recording.mapping.ChannelSelection;
import dev.dragwatch.recording.mapping.ChannelUse;
import dev.dragwatch.recording.mapping.Dimension;
import dev.dragwatch.recording.mapping.RecorderMaps;
import dev.dragwatch.recording.repair.FlightAssembly;
import dev.dragwatch.recording.repair.Required;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads recordings. One reader serves any number of threads. */
public final class FlightReader {
    /** Hashing a larger file that is rejected anyway would make the refusal slow. */
    private static final long LARGEST_REJECT_HASHED = 1L << 30;

    private final RecordingSettings settings;
    private final RecorderMaps maps;
    private final Fleet fleet;
    private final NamePatterns fileNames;
    private final Set<String> knownNames;

    public FlightReader(RecordingSettings settings, RecorderMaps maps, Fleet fleet) {
        this.settings = settings;
        this.maps = maps;
        this.fleet = fleet;
        fileNames = new NamePatterns(settings.namePatterns(), fleet);
        knownNames = maps.names().stream()
                .flatMap(name -> maps.get(name).channels().values().stream())
                .flatMap(channel -> Stream.concat(channel.names().stream(), channel.sum().stream()))
                .map(Names::key)
                .collect(Collectors.toUnmodifiableSet());
    }

    /**
     * Whatever is wrong with the file becomes the reading's rejection.
     *
     * @param relativeName the file's path below the inbox, with '/', which may give its tail and start
     */
    public Reading read(Path file, String relativeName) {
        return new Attempt(fileNames.identify(relativeName)).read(file);
    }

    /** The map that finds the most required signals, then the most in all; an airline's own wins a tie. */
    private String recognise(List<ChannelIndex> header) {
        String best = "";
        long bestScore = 1;
        for (String name : maps.names()) {
            Set<Signal> found = new ChannelFinder(maps.get(name), header).found();
            long required = Arrays.stream(Required.values())
                    .filter(need -> need.isMet(found::contains, 1))
                    .count();
            long score = 1000 * required + 2L * found.size() + (maps.isBuiltIn(name) ? 0 : 1);
            if (score > bestScore) {
                best = name;
                bestScore = score;
            }
        }
        return best;
    }

    /** One file's reading, which keeps all that was learnt before something went wrong. */
    private final class Attempt {
        private final List<String> notes = new ArrayList<>();
        private final List<String> problems = new ArrayList<>();
        private @Nullable String sha256;
        private String layout = "";
        private String recorder = "";
        private @Nullable String tail;
        private @Nullable Instant start;
        private Supplier<List<ChannelUse>> channels = List::of;
        private @Nullable Flight flight;
        private boolean massRecorded;

        Attempt(NamePatterns.Identity named) {
            tail = named.tail();
            start = named.start();
        }

        Reading read(Path path) {
            try (RecordingFile file = RecordingFile.open(path, settings.limits())) {
                try {
                    read(file.source(
                            TextFiles.codePage(settings.legacyEncoding()),
                            cell -> ChannelIndex.isAmong(cell, knownNames),
                            Dimension::isUnit));
                } catch (UnreadableException e) {
                    problems.add(String.valueOf(e.getMessage()));
                }
                sha256 = problems.isEmpty() || file.size() <= LARGEST_REJECT_HASHED ? file.sha256() : null;
            } catch (UnreadableException e) {
                problems.add(String.valueOf(e.getMessage()));
            } catch (IOException e) {
                problems.add(cannotRead(e));
            } catch (UncheckedIOException e) {
                problems.add(cannotRead(e.getCause()));
            }
            return new Reading(
                    sha256,
                    layout,
                    recorder,
                    tail,
                    aircraft(),
                    start,
                    channels.get(),
                    flight,
                    massRecorded,
                    notes.stream().map(Messages::line).toList(),
                    problems.isEmpty()
                            ? null
                            : Messages.line(String.join(" ", problems).strip()));
        }

        private void read(Source source) throws IOException, UnreadableException {
            layout = source.layout();
            identify(source);
            Aircraft aircraft = aircraft();
            List<String> names = source.names();
            List<ChannelIndex> header = ChannelFinder.header(source);
            recorder = aircraft == null || aircraft.recorder() == null ? recognise(header) : aircraft.recorder();
            if (recorder.isEmpty()) {
                channels = () -> ChannelSelection.unused(names, Set.of());
                throw new UnreadableException(
                        source.obstacle() + " No recorder map fits the file: there is no pressure altitude, airspeed,"
                                + " temperature, weight or fuel flow under a known name. Add a map to jobs-config/recorders/;"
                                + " 'dragwatch inspect' lists the file's channels.");
            }
            ChannelSelection selection = new ChannelSelection(source, maps.get(recorder));
            channels = selection::uses;
            ChannelFinder finder = new ChannelFinder(maps.get(recorder), header);
            Signals signals = selection.read(finder, notes);
            FlightAssembly assembly = FlightAssembly.of(signals, aircraft, recorder, maps.get(recorder));
            flight = signals.seconds() == 0 ? null : signals.flight();
            massRecorded = assembly.massRecorded();
            if (!source.obstacle().isEmpty()
                    && Arrays.stream(Required.values()).anyMatch(need -> !need.isMet(signals::isInFile, 1))) {
                problems.add(source.obstacle());
            }
            problems.addAll(signals.problems());
            start = start == null ? source.start() : start;
            if (start == null) {
                problems.add("The flight's start is not known. Name the file like XA-001_20260131T0745, give it a"
                        + " start_time attribute, or add its form to name-patterns in job.yaml.");
            }
        }

        /** What a file says of itself counts before its name. */
        private void identify(Source source) {
            String stated = source.tail();
            if (stated != null) {
                if (tail != null && !Fleet.key(tail).equals(Fleet.key(stated))) {
                    notes.add("The file's name says " + tail + ", but its tail attribute says " + stated
                            + ", which is used.");
                }
                tail = Messages.line(stated);
            }
            start = source.start() == null ? start : source.start();
            if (tail == null) {
                problems.add("The tail is not known. Name the file like XA-001_20260131T0745, put it in a folder named"
                        + " after a tail of fleet.csv, or add its form to name-patterns in job.yaml.");
            } else if (aircraft() == null) {
                problems.add("The tail '" + tail + "' is not in fleet.csv. Add it there." + fleet.suggestion(tail));
            }
        }

        private @Nullable Aircraft aircraft() {
            return tail == null ? null : fleet.find(tail).orElse(null);
        }

        /** The JDK's messages hold the absolute path, which stored reasons must not. */
        private static String cannotRead(@Nullable IOException e) {
            String cause = e instanceof NoSuchFileException
                    ? "it is no longer there"
                    : e instanceof AccessDeniedException
                            ? "permission is denied"
                            : e instanceof FileSystemException system
                                    ? system.getReason()
                                    : e == null ? null : e.getMessage();
            return "The file cannot be read" + (cause == null ? "" : ": " + cause)
                    + ". Check the file, its permissions and its disk.";
        }
    }
}

package dev.dragwatch.recording.suggest;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.TextFiles;
import dev.dragwatch.recording.Formats;
import dev.dragwatch.recording.RecordingSettings;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.acms.ReportTable;
import dev.dragwatch.recording.file.RecordingFile;
import dev.dragwatch.recording.file.Unpacker;
import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.file.ZipArchive;
import dev.dragwatch.recording.format.Source;
import dev.dragwatch.recording.format.frames.FrameLayout;
import dev.dragwatch.recording.mapping.Dimension;
import dev.dragwatch.recording.mapping.IdentityChannels;
import dev.dragwatch.recording.repair.Required;
import dev.dragwatch.recording.time.Timing;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A drafted recorder map.
 *
 * @param lacking what every flight needs and the draft has no line in use for
 */
public record MapDraft(String yaml, int lines, int doubtful, List<String> lacking) {
    private static final Pattern TIME_NAME = Pattern.compile("(?i).*(time|utc|gmt|zeit|clock|elapsed|sec).*");

    private static final Pattern TAIL_NAME =
            Pattern.compile("(?i).*(tail|regist|kennz|immat).*|(a/?c|aircraft|acft|airplane)( ?(no|number))?");
    /** Worth a remark where the file has none. */
    private static final List<Signal> USEFUL = List.of(
            Signal.N1_1,
            Signal.GROUND_SPEED,
            Signal.PITCH,
            Signal.ROLL,
            Signal.HEADING,
            Signal.LATITUDE,
            Signal.LONGITUDE,
            Signal.LONGITUDINAL_ACCELERATION,
            Signal.NORMAL_ACCELERATION,
            Signal.EXHAUST_TEMPERATURE_1,
            Signal.STABILISER,
            Signal.ANTI_ICE,
            Signal.FLAPS,
            Signal.SPEED_BRAKE,
            Signal.GEAR);

    /** From a file, or from the first recording in an archive. {@code type} tells kilograms from pounds where no label does. */
    public static MapDraft of(Path path, RecordingSettings settings, @Nullable AircraftType type)
            throws IOException, UnreadableException {
        Drafter drafter = new Drafter(TextFiles.codePage(settings.legacyEncoding()), type);
        try (RecordingFile file = RecordingFile.open(path, settings.limits())) {
            if (!Unpacker.isArchive(file) || Unpacker.isWorkbook(file)) {
                return drafter.draft(file);
            }
            ZipArchive.visit(file, settings.limits(), drafter);
            return drafter.best();
        }
    }

    private static final class Drafter implements Formats.Hints, ZipArchive.Visitor {
        private final Charset legacyEncoding;
        private final @Nullable AircraftType type;
        private @Nullable MapDraft best;
        private UnreadableException refusal = new UnreadableException("The zip archive holds no recording.");

        Drafter(Charset legacyEncoding, @Nullable AircraftType type) {
            this.legacyEncoding = legacyEncoding;
            this.type = type;
        }

        MapDraft draft(RecordingFile file) throws IOException, UnreadableException {
            Source source = Formats.open(file, this);
            List<String> names = source.headers().stream()
                    .max(Comparator.comparingLong(row -> row.stream()
                            .distinct()
                            .filter(name -> NameMatcher.fitsAny(leaf(name)))
                            .count()))
                    .orElseThrow();
            UnreadableException first = null;
            // With no usual name for its time, each column that may be one is tried.
            for (String time : Stream.concat(
                            Stream.of(""),
                            names.stream()
                                    .filter(TIME_NAME.asMatchPredicate())
                                    .limit(5)
                                    .map(MapDraft::leaf))
                    .toList()) {
                Timing timing = new Timing(time.isEmpty() ? List.of() : List.of(time), List.of(), null, null);
                try {
                    Optional<ReportTable> reports = ReportTable.of(source, timing, tailNames(names), altitude(names));
                    return write(
                            source,
                            time,
                            reports.isEmpty() ? List.of() : tailNames(names),
                            Guesser.guess(candidates(source, names, timing, reports), type, reports.isPresent()));
                } catch (UnreadableException e) {
                    first = first == null ? e : first;
                }
            }
            throw Objects.requireNonNull(first);
        }

        MapDraft best() throws UnreadableException {
            if (best == null) {
                throw refusal;
            }
            return best;
        }

        @Override
        public void entry(String name, RecordingFile content) throws IOException {
            try {
                MapDraft draft = best != null && best.lacking().isEmpty() ? best : draft(content);
                best = best == null || draft.lines() > best.lines() ? draft : best;
            } catch (UnreadableException e) {
                unreadable(name, e);
            }
        }

        @Override
        public void unreadable(String name, UnreadableException why) {
            refusal = why.isRecording() ? why : refusal;
        }

        @Override
        public Charset legacyEncoding() {
            return legacyEncoding;
        }

        @Override
        public boolean isName(String cell) {
            return !Dimension.isUnit(cell) && NameMatcher.fitsAny(cell);
        }

        @Override
        public boolean isUnit(String cell) {
            return Dimension.isUnit(cell);
        }

        @Override
        public FrameLayout frame(int wordsPerSecond, String packing) throws UnreadableException {
            throw new UnreadableException("This is raw ARINC 717 at " + wordsPerSecond + " words a second, " + packing
                    + ", whose words have no names."
                    + " Copy them from the frame's document, as 'Raw frames' in docs/recorders-and-types.md says.");
        }

        @Override
        public @Nullable Instant start() {
            return null;
        }
    }

    private static List<NamedChannel> candidates(
            Source source, List<String> names, Timing timing, Optional<ReportTable> reports)
            throws IOException, UnreadableException {
        List<NamedChannel> candidates = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        String problem = source.obstacle();
        for (int i = 0; i < names.size(); i++) {
            String leaf = source.repeatsChannels() ? names.get(i) : leaf(names.get(i));
            NameWords words = new NameWords(leaf);
            if (seen.add(names.get(i))
                    && (NameMatcher.isTank(words)
                            || Stream.of(Signal.values())
                                    .anyMatch(signal -> NameMatcher.misfit(signal, words) != NameMatcher.NO_FIT))) {
                Source.Description description = source.describe(i, timing);
                boolean unique = source.repeatsChannels()
                        || names.stream()
                                        .filter(other -> leaf(other).equals(leaf))
                                        .count()
                                == 1;
                if (description.problem().isEmpty()) {
                    candidates.add(new NamedChannel(i, unique ? leaf : names.get(i), words, description));
                } else if (problem.isEmpty()) {
                    problem = leaf + " " + description.problem() + ".";
                }
            }
        }
        if (candidates.isEmpty()) {
            throw new UnreadableException(
                    problem.isEmpty()
                            ? "None of its channels has a name that is understood. Write the map by hand; 'dragwatch inspect' lists the channels."
                            : problem);
        }
        if (reports.isPresent()) {
            List<List<String>> rows = reports.get().firstRows();
            IntStream.range(0, rows.size())
                    .forEach(row -> candidates.forEach(
                            each -> each.accept(row, reports.get().number(rows.get(row), each.channel))));
            return candidates;
        }
        source.read(
                candidates.stream()
                        .map(each -> new Source.Tap(each.channel, each))
                        .toList(),
                timing,
                new ArrayList<>());
        return source.mustReadAgain() ? candidates(source, names, timing, reports) : candidates;
    }

    /** The column that may name each row's aircraft, if it has no usual name. */
    private static List<String> tailNames(List<String> names) {
        return IdentityChannels.tailColumn(names, List.of()).isPresent()
                ? List.of()
                : names.stream().filter(TAIL_NAME.asMatchPredicate()).limit(1).toList();
    }

    private static int altitude(List<String> names) {
        return IntStream.range(0, names.size())
                .filter(i ->
                        NameMatcher.misfit(Signal.PRESSURE_ALTITUDE, new NameWords(names.get(i))) != NameMatcher.NO_FIT)
                .findFirst()
                .orElse(-1);
    }

    private static MapDraft write(Source source, String time, List<String> tail, Map<Signal, Guess> guesses) {
        Predicate<Signal> used =
                signal -> guesses.containsKey(signal) && !guesses.get(signal).doubtful();
        int engines = Math.max(
                1, (int) Signal.FUEL_FLOWS.stream().filter(guesses::containsKey).count());
        List<String> lacking = Stream.of(Required.values())
                .filter(need -> !need.isMet(used, engines))
                .map(Required::words)
                .toList();
        StringJoiner yaml = new StringJoiner("\n", "", "\n")
                .add("# Drafted by 'dragwatch suggest-map' from one file (" + source.layout()
                        + "). Read it before you rely on it.")
                .add(
                        "# Sure: checked against other channels. Likely: by name and range alone. Doubtful: commented out.");
        if (!lacking.isEmpty()) {
            yaml.add("# Not found, and needed: " + String.join("; ", lacking) + ".");
        }
        List<String> absent = USEFUL.stream()
                .filter(signal -> !guesses.containsKey(signal)
                        && !(signal == Signal.N1_1 && guesses.containsKey(Signal.TORQUE_1)))
                .map(Names::label)
                .toList();
        if (!absent.isEmpty()) {
            yaml.add("# Not found, and useful: " + String.join(", ", absent) + ".");
        }
        if (!time.isEmpty()) {
            yaml.add("time: " + Guess.quoted(time)
                    + "  # Likely: by its name. Add 'time-unit' if it is a number, and not of seconds.");
        }
        tail.forEach(name -> yaml.add("tail: " + Guess.quoted(name) + "  # Likely: by its name."));
        yaml.add("channels:");
        guesses.values().forEach(guess -> yaml.add(guess.line()));
        int doubtful = (int) guesses.values().stream().filter(Guess::doubtful).count();
        return new MapDraft(yaml.toString(), guesses.size() - doubtful, doubtful, lacking);
    }

    private static String leaf(String name) {
        return name.matches(".*[(\\[][^(\\[]*/[^(\\[]*[)\\]]") ? name : name.substring(name.lastIndexOf('/') + 1);
    }
}

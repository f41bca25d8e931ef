package dev.dragwatch.job.setup;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.history.InboxFile;
import dev.dragwatch.home.Home;
import dev.dragwatch.home.HomeTemplate;
import dev.dragwatch.home.JobSettings;
import dev.dragwatch.input.Bundled;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Names;
import dev.dragwatch.recording.FlightReader;
import dev.dragwatch.recording.Messages;
import dev.dragwatch.recording.NamePatterns;
import dev.dragwatch.recording.RecordingSettings;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.mapping.RecorderMaps;
import dev.dragwatch.recording.suggest.MapDraft;
import dev.dragwatch.report.AtomicFile;
import dev.dragwatch.report.csv.Column;
import dev.dragwatch.report.csv.Csv;
import dev.dragwatch.report.text.Numbers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a home for a folder of recordings, which it only reads. */
public final class HomeDraft {
    /** Of one layout. The largest are the likeliest to have a cruise. */
    private static final int TRIED_FOR_A_MAP = 3;

    private static final int MOST_MAPS = 20;
    private static final int REPORTS_OF_A_TAIL = 20;

    private final Path root;
    private final Path config;
    private final Path inbox;
    private final AircraftTypes types;
    private final List<String> found = new ArrayList<>();
    private final List<String> assumed = new ArrayList<>();
    private final List<String> unknown = new ArrayList<>();

    private final Set<InboxFile> withReports = new HashSet<>();

    /** What the user is told, in sentences. */
    public record Summary(List<String> found, List<String> assumed, List<String> unknown) {}

    private HomeDraft(Path root, Path inbox) {
        this.root = root;
        this.inbox = inbox;
        config = root.resolve(Home.CONFIG);
        types = AircraftTypes.load(config.resolve("aircraft"));
    }

    /** Without a designator, the types are left blank. */
    public static Summary make(Path folder, Path recordings, @Nullable String designator) throws IOException {
        if (!Files.isDirectory(recordings)) {
            throw new ConfigurationException(
                    "--from " + recordings + " is not a folder. Name the folder that has your recordings.");
        }
        HomeDraft draft = new HomeDraft(
                folder.toAbsolutePath().normalize(), recordings.toAbsolutePath().normalize());
        draft.make(designator == null ? "" : AircraftTypes.normalise(designator));
        return new Summary(draft.found, draft.assumed, draft.unknown);
    }

    private void make(String designator) throws IOException {
        InboxSample sample = requireASoundRequest(designator);
        NameDraft names = NameDraft.of(sample.names());
        assumed.addAll(names.assumed());
        names.patterns().forEach(pattern -> found.add("File names are read by the pattern " + pattern));
        Files.createDirectories(config);
        AtomicFile.write(config.resolve("job.yaml"), settings(names.patterns()).getBytes(StandardCharsets.UTF_8));
        HomeTemplate.fill(root);
        AircraftType type = designator.isEmpty() ? null : type(designator);
        RecordingSettings settings = Home.settings(root).recordings();
        NamePatterns patterns = new NamePatterns(settings.namePatterns(), new Fleet(List.of()));
        List<InboxFile> few = sample.few(patterns);
        found.add(
                0,
                "The inbox is " + inbox + ". It has "
                        + Numbers.count(sample.files().size(), "file") + ", and DragWatch has read " + few.size()
                        + ".");
        List<SampledFlight> samples = look(few, settings);
        if (draftMaps(samples, settings, type)) {
            samples = look(few, settings);
        }

        SortedMap<String, String> tails = new TreeMap<>();
        Set<InboxFile> stated = samples.stream()
                .filter(each -> each.tail() != null)
                .map(SampledFlight::file)
                .collect(Collectors.toSet());
        Stream.concat(
                        samples.stream().map(SampledFlight::tail),
                        sample.files().stream()
                                .filter(file -> !stated.contains(file) && !withReports.contains(file))
                                .map(file -> patterns.identify(file.name()).tail()))
                .filter(Objects::nonNull)
                .filter(tail -> !Fleet.key(tail).isEmpty())
                .forEach(tail -> tails.putIfAbsent(Fleet.key(tail), Messages.line(tail)));
        List<Column<String>> columns =
                new ArrayList<>(List.of(Column.text("tail", tail -> tail), Column.text("type", tail -> designator)));
        Stream.of("zero_fuel_mass_kg", "recorder", "variant", "former_tails", "retired")
                .forEach(name -> columns.add(Column.text(name, tail -> "")));
        AtomicFile.write(config.resolve("fleet.csv"), Csv.bytes(columns, List.copyOf(tails.values())));
        found.add("fleet.csv lists " + Numbers.count(tails.size(), "tail")
                + (tails.isEmpty() ? "." : ": " + Names.few(tails.values()) + "."));
        List<String> reporting = samples.stream()
                .filter(SampledFlight::reported)
                .map(SampledFlight::tail)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
        if (!reporting.isEmpty()) {
            found.add("There are cruise reports of " + Names.few(reporting) + ".");
        }
        tellWhatIsOpen(samples, designator);
    }

    /** Before anything is written. */
    private InboxSample requireASoundRequest(String designator) throws IOException {
        if (Home.real(root).startsWith(Home.real(inbox))
                || Stream.of("reports", "db", Home.CONFIG)
                        .anyMatch(own ->
                                Home.real(inbox).startsWith(Home.real(root).resolve(own)))) {
            throw new ConfigurationException("The home " + root + " and the recordings in " + inbox
                    + " overlap, and that folder must not be changed. Put the home elsewhere.");
        }
        for (String name : List.of("job.yaml", "fleet.csv")) {
            if (Files.exists(config.resolve(name))
                    && !Arrays.equals(
                            Files.readAllBytes(config.resolve(name)), Files.readAllBytes(Bundled.path(name)))) {
                throw new ConfigurationException(config.resolve(name)
                        + " has settings of its own, and init overwrites nothing. Name a new folder for the home.");
            }
        }
        if (!designator.isEmpty()
                && types.find(designator).isEmpty()
                && types.relative(designator).isEmpty()) {
            throw new ConfigurationException("--type: " + types.unknown(designator));
        }
        InboxSample sample = InboxSample.of(inbox, JobSettings.DEFAULTS.inbox().ignore(), List.of());
        if (sample.files().isEmpty()) {
            throw new ConfigurationException(
                    "--from " + inbox + " has no files. Put some recordings there first, or leave out --from.");
        }
        return sample;
    }

    /** The commented defaults, with the inbox and the patterns put in. */
    private String settings(List<String> patterns) throws IOException {
        UnaryOperator<String> quoted = text -> "'" + text.replace("'", "''") + "'";
        String names = patterns.isEmpty()
                ? ""
                : Stream.concat(patterns.stream(), RecordingSettings.DEFAULTS.namePatterns().stream())
                        .map(pattern -> "    - " + quoted.apply(pattern) + "\n")
                        .collect(Collectors.joining(
                                "",
                                "\nrecordings:\n  # They find the tail and the start (UTC) in a file's name. The first that matches counts.\n  name-patterns:\n",
                                ""));
        return Files.readString(Bundled.path("job.yaml"))
                        .replace("\n  inbox: inbox\n", "\n  inbox: " + quoted.apply(inbox.toString()) + "\n")
                        .replace(
                                "Each has its default here.",
                                "All but those drafted from your files have their defaults.")
                + names;
    }

    private AircraftType type(String designator) throws IOException {
        assumed.add("Every tail is of the type " + designator + ". Correct any other in fleet.csv.");
        Optional<AircraftType> known = types.find(designator);
        if (known.isPresent()) {
            return known.get();
        }
        String relative = types.relative(designator).orElseThrow();
        AtomicFile.write(
                config.resolve("aircraft").resolve(designator + ".yaml"),
                ("# Add whatever differs, such as max-takeoff-mass-kg and empty-mass-kg.\nlike: " + relative + "\n")
                        .getBytes(StandardCharsets.UTF_8));
        assumed.add("The " + designator + " is not built in, and is taken to be like the " + relative
                + ". Put whatever differs in aircraft/" + designator + ".yaml.");
        return types.find(relative).orElseThrow();
    }

    private List<SampledFlight> look(List<InboxFile> files, RecordingSettings settings) {
        FlightReader reader =
                new FlightReader(settings, RecorderMaps.load(config.resolve("recorders")), new Fleet(List.of()));
        List<SampledFlight> samples = new ArrayList<>();
        // A table may have a million reports, and a few of each tail say enough.
        Map<String, Integer> reports = new HashMap<>();
        files.forEach(file -> reader.read(inbox.resolve(file.name()), file.name(), reading -> {
            if (reading.report() == null
                    || reports.merge(reading.recorder() + "/" + reading.tail(), 1, Integer::sum) <= REPORTS_OF_A_TAIL) {
                samples.add(SampledFlight.of(file, reading));
            }
            if (reading.report() != null) {
                withReports.add(file);
            }
        }));
        return samples;
    }

    /** One for each layout that the built-in maps do not read, or read far less of than a draft does. False if there is none. */
    private boolean draftMaps(List<SampledFlight> samples, RecordingSettings settings, @Nullable AircraftType type)
            throws IOException {
        Set<String> written = new HashSet<>();
        for (List<SampledFlight> layout : samples.stream()
                .collect(Collectors.groupingBy(SampledFlight::channels, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            int known = layout.stream()
                    .filter(SampledFlight::isWhole)
                    .mapToInt(each -> each.signals().size())
                    .max()
                    .orElse(0);
            MapDraft best = null;
            String refusal = "";
            for (InboxFile file : layout.stream()
                    .map(SampledFlight::file)
                    .distinct()
                    .sorted(Comparator.comparingLong(each -> -each.bytes()))
                    .limit(known > 0 ? 1 : TRIED_FOR_A_MAP)
                    .toList()) {
                try {
                    MapDraft draft = MapDraft.of(inbox.resolve(file.name()), settings, type);
                    best = best == null || draft.lines() > best.lines() ? draft : best;
                } catch (UnreadableException e) {
                    refusal = String.valueOf(e.getMessage());
                }
            }
            String example = layout.get(0).file().name();
            if (best != null
                    && 2 * best.lines() > 3 * known
                    && written.size() < MOST_MAPS
                    && written.add(best.yaml().replaceAll("(?m)\\s*#.*$", ""))) {
                String name = "recorders/layout-" + written.size() + ".yaml";
                AtomicFile.write(config.resolve(name), best.yaml().getBytes(StandardCharsets.UTF_8));
                assumed.add(name + " is a draft for files such as " + example + ". It has "
                        + Numbers.count(best.lines(), "line") + " in use. Read those that say 'Likely'.");
                if (!best.lacking().isEmpty()) {
                    unknown.add(name + " still needs: " + String.join("; ", best.lacking())
                            + ". 'dragwatch inspect' lists a file's channels.");
                }
            } else if (known == 0 && best == null) {
                unknown.add("No map could be drafted for files such as " + example + ". " + refusal);
            }
        }
        return !written.isEmpty();
    }

    private void tellWhatIsOpen(List<SampledFlight> all, String designator) {
        List<SampledFlight> flights =
                all.stream().filter(SampledFlight::isWhole).toList();
        flights.stream()
                .filter(each -> each.tail() == null)
                .findFirst()
                .ifPresent(
                        each -> unknown.add(
                                "The tail of files such as " + each.file().name()
                                        + ". Add a pattern with a group 'tail' under recordings.name-patterns in job.yaml, as job.yaml.example shows, and list the tails in fleet.csv."));
        flights.stream()
                .filter(each -> !each.dated())
                .findFirst()
                .ifPresent(
                        each -> unknown.add(
                                "The start of files such as " + each.file().name()
                                        + ". If their names have it, add a pattern under recordings.name-patterns in job.yaml. If not, export a column of UTC timestamps."));
        Map<String, List<SampledFlight>> byTail = flights.stream()
                .filter(each -> each.tail() != null)
                .collect(Collectors.groupingBy(
                        each -> Objects.requireNonNull(each.tail()), TreeMap::new, Collectors.toList()));
        List<String> unweighed = byTail.entrySet().stream()
                .filter(tail -> tail.getValue().stream()
                        .noneMatch(each -> each.signals().contains(Signal.GROSS_MASS)))
                .map(Map.Entry::getKey)
                .toList();
        if (!unweighed.isEmpty()) {
            unknown.add("The zero-fuel mass of " + Names.few(unweighed)
                    + ", whose files have no weight. Fill in zero_fuel_mass_kg in fleet.csv.");
        }
        if (designator.isEmpty()) {
            unknown.add("The aircraft types. Fill in the column 'type' of fleet.csv with their ICAO designators.");
            unknown.addAll(TypeGuess.of(byTail, types));
        }
    }
}

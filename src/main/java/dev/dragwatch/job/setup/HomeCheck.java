package dev.dragwatch.job.setup;

import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.estimation.FlightResult;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.factors.planning.PlanningTable;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.LoadSheet;
import dev.dragwatch.fleet.LoggedFlight;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.history.InboxFile;
import dev.dragwatch.history.store.HomeBusyException;
import dev.dragwatch.history.store.Store;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.table.TableFiles;
import dev.dragwatch.input.table.TableListener;
import dev.dragwatch.job.FirstFew;
import dev.dragwatch.job.NightlyRun;
import dev.dragwatch.job.RunRequest;
import dev.dragwatch.recording.CruiseReport;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.FlightReader;
import dev.dragwatch.recording.MapDoubt;
import dev.dragwatch.recording.NamePatterns;
import dev.dragwatch.recording.Reading;
import dev.dragwatch.report.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads a home's settings, its tables and a few of its recordings, and says what is wrong or missing. It stores nothing. */
public final class HomeCheck {
    /** With fewer, what the tails share cannot be told from what is one tail's. */
    private static final int FEWEST_SISTERS = 5;

    private static final int MOST_OF_A_TAIL = 200;

    /** In the order of the list. */
    public enum Level {
        STOPS("This would stop the run:"),
        LOSES("This would lose flights or rows:"),
        WEAKENS("This would make the verdicts weaker:"),
        BEFORE_IMPORT("This is needed before the factors may be imported:");

        public final String heading;

        Level(String heading) {
            this.heading = heading;
        }
    }

    /** {@code tables} says how each was read, and {@code read} what was looked at. Each line has its remedy. */
    public record Checked(List<String> tables, String read, Map<Level, List<String>> lines) {}

    /** The files that are rejected for one cause, and the first of them with its reason. */
    private record Rejections(String example, Set<String> files) {}

    private final Map<Level, List<String>> lines = new EnumMap<>(Level.class);
    /** For each sentence on flights, the tails of which it is true. */
    private final Map<String, SortedSet<String>> weaknesses = new LinkedHashMap<>();

    /** By their cause. */
    private final Map<String, Rejections> rejections = new LinkedHashMap<>();

    private final Map<String, List<FlightResult>> results = new TreeMap<>();
    private final SortedSet<String> unweighed = new TreeSet<>();

    /** The tails in the flight log, and whether that has their plans' factors, which an anchor needs. */
    private final Map<String, Boolean> logged = new HashMap<>();

    private long accepted;

    private final Set<WantedSignal> lacking = new HashSet<>();
    private String read = "";

    /** By what they say, so that a folder of like files takes one line. */
    private final Map<String, String> tables = new LinkedHashMap<>();

    private HomeCheck() {}

    public static Checked of(Path folder) throws IOException {
        HomeCheck check = new HomeCheck();
        try {
            check.check(Home.load(folder));
        } catch (ConfigurationException wrong) {
            check.add(Level.STOPS, String.valueOf(wrong.getMessage()));
            check.read = "The rest is checked once this is mended.";
        }
        return new Checked(List.copyOf(check.tables.values()), check.read, check.lines);
    }

    /** The signals that a sample of the inbox lacks, of those that a stored flight does not show. */
    public static List<String> unrecorded(Home home) throws IOException {
        HomeCheck check = new HomeCheck();
        check.checkRecordings(home);
        return WantedSignal.ALL.stream()
                .filter(wanted -> !wanted.stored() && check.lacking.contains(wanted))
                .map(WantedSignal::name)
                .toList();
    }

    private void check(Home home) throws IOException {
        NightlyRun.requireSoundSettings(
                home, LocalDate.now(ZoneOffset.UTC), new RunRequest(null, false, Instant.now()));
        checkDatabase(home);
        FirstFew rows = new FirstFew();
        Consumer<ConfigurationException> skipped = wrong -> rows.add(home.within(String.valueOf(wrong.getMessage())));
        home.skippedRows().forEach(skipped);
        TableListener listener = TableListener.of(skipped, columns -> {
            String summary = home.within(columns.summary());
            tables.putIfAbsent(
                    summary.startsWith(Home.LOAD_SHEETS) || summary.startsWith(Home.FLIGHT_LOG)
                            ? summary.replaceFirst(".*?: ", "")
                            : summary,
                    summary);
            columns.warnings().forEach(warning -> add(Level.LOSES, home.within(warning)));
        });
        home.columns().forEach(listener::read);
        Set<String> withSheets = new HashSet<>();
        for (Path file : TableFiles.exportedTo(home.root().resolve(Home.LOAD_SHEETS))) {
            try {
                LoadSheet.read(
                        file,
                        home.fleet(),
                        home.settings().text(),
                        sheet -> home.fleet().find(sheet.tail()).ifPresent(own -> withSheets.add(own.tail())),
                        listener);
            } catch (ConfigurationException wrong) {
                skipped.accept(wrong);
            }
        }
        for (Path file : TableFiles.exportedTo(home.root().resolve(Home.FLIGHT_LOG))) {
            try {
                LoggedFlight.read(
                        file,
                        home.fleet(),
                        home.settings().text(),
                        flight -> home.fleet()
                                .find(flight.tail())
                                .ifPresent(own -> logged.merge(
                                        own.tail(), !Double.isNaN(flight.plannedBiasPct()), Boolean::logicalOr)),
                        listener);
            } catch (ConfigurationException wrong) {
                skipped.accept(wrong);
            }
        }
        rows.lines().forEach(row -> add(Level.LOSES, row));
        checkRecordings(home);
        checkFleet(home);
        unweighed.removeAll(withSheets);
        if (!unweighed.isEmpty()) {
            add(
                    Level.BEFORE_IMPORT,
                    Names.few(unweighed)
                            + ": the files have no weight, so the factor would include the usual payload's error. Put load sheets in load-sheets/.");
        }
    }

    private void checkDatabase(Home home) throws IOException {
        if (home.settings().database().isPostgres() || Files.exists(Store.h2File(home.databaseFolder()))) {
            try (Store store = home.lockStore()) {
                store.requireAKnownSchema();
            } catch (HomeBusyException running) {
                add(Level.WEAKENS, "The database was not checked, because a run is using it. Check again afterwards.");
            }
        }
    }

    private void checkRecordings(Home home) throws IOException {
        InboxSample sample = InboxSample.of(
                home.inbox(), home.settings().inbox().ignore(), List.of(home.databaseFolder(), home.reports()));
        List<InboxFile> few =
                sample.few(new NamePatterns(home.settings().recordings().namePatterns(), home.fleet()));
        FlightReader reader = home.reader();
        few.forEach(file -> reader.read(
                home.inbox().resolve(file.name()),
                file.name(),
                reading ->
                        note(reading.name(file.name()), reading, home.analyser().result(reading))));
        read = "Read the settings, the tables, and " + few.size() + " of the inbox's "
                + Numbers.count(sample.files().size(), "file") + ". Accepted: "
                + Numbers.count(accepted, "flight")
                + ".";
        if (few.isEmpty()) {
            add(Level.WEAKENS, "The inbox is empty, so no recording was checked. Put some in " + home.inbox() + ".");
        }
        rejections
                .values()
                .forEach(alike -> add(
                        Level.LOSES,
                        Numbers.count(alike.files.size(), "file") + " of the sample would be rejected, such as "
                                + alike.example));
        results.forEach((tail, own) -> {
            List<String> offLevel = own.stream()
                    .flatMap(each -> MapDoubt.OFF_LEVEL.among(each.notes()).stream())
                    .toList();
            if (2 * offLevel.size() > own.size()) {
                weakens(tail, offLevel.get(0));
            }
            if (own.stream().allMatch(each -> each.cruise() == null)) {
                add(
                        Level.WEAKENS,
                        tail + ": no sampled flight has usable cruise. "
                                + own.get(0).reason() + " 'dragwatch inspect' shows why.");
            }
        });
        weaknesses.forEach((sentence, tails) -> add(Level.WEAKENS, Names.few(tails) + ": " + sentence));
    }

    private void note(String name, Reading reading, FlightResult result) {
        Aircraft aircraft = reading.aircraft();
        Flight flight = reading.flight();
        if (reading.rejection() != null || aircraft == null || flight == null) {
            // Like faults differ only in their numbers.
            String cause = result.reason().replaceAll("(?<!['\\w-])\\d[\\d.,]*", "#");
            rejections
                    .computeIfAbsent(cause, unused -> new Rejections(name + ": " + result.reason(), new HashSet<>()))
                    .files
                    .add(name);
            return;
        }
        accepted += result.cruise() == null ? 0 : 1;
        List<FlightResult> own = results.computeIfAbsent(aircraft.tail(), unused -> new ArrayList<>());
        if (own.size() < MOST_OF_A_TAIL) {
            own.add(result);
        }
        if (reading.report() != null) {
            noteReport(aircraft, reading.report(), result);
        }
        MapDoubt.UNMAPPED_ANTI_ICE.among(result.notes()).ifPresent(note -> weakens(aircraft.tail(), note));
        if (result.cruise() != null) {
            List<WantedSignal> missing = WantedSignal.missingFrom(flight, reading.report() != null);
            lacking.addAll(missing);
            missing.forEach(wanted -> weakens(
                    aircraft.tail(),
                    "The files give no " + wanted.name() + ", so " + wanted.loss()
                            + ". Export it, and name it in the recorder map."));
            if (!reading.massRecorded()) {
                unweighed.add(aircraft.tail());
            }
        }
    }

    private void noteReport(Aircraft aircraft, CruiseReport report, FlightResult result) {
        if (result.cruise() != null && !report.corrected()) {
            weakens(
                    aircraft.tail(),
                    "Some cruise reports give no acceleration along the path, so they scatter several times as much. Send the report that has it.");
        }
        if (!logged.containsKey(aircraft.tail())) {
            weakens(
                    aircraft.tail(),
                    "Cruise reports do not say how long a flight was, so costs count an hour for each. Put a flight log in flight-log/.");
        }
    }

    private void checkFleet(Home home) {
        if (home.fleet().aircraft().isEmpty()) {
            add(Level.LOSES, "fleet.csv lists no aircraft, so every file would be rejected. Add a row for each tail.");
        }
        if (home.events().isEmpty()) {
            add(
                    Level.WEAKENS,
                    "No maintenance is logged, so no repair can be verified, and a factor that falls after one is held. Log your work in maintenance-events.csv.");
        }
        for (Subfleet subfleet : home.fleet().subfleets()) {
            if (subfleet.aircraft().size() < FEWEST_SISTERS) {
                add(
                        Level.WEAKENS,
                        "The " + subfleet.name() + " has only "
                                + Numbers.count(subfleet.aircraft().size(), "tail")
                                + ", so a fault is harder to tell from the season or the payload. Add its other tails, if you have more.");
            }
            PlanningTable table = home.planning().get(subfleet.name());
            List<CruiseSummary> sampled = subfleet.aircraft().stream()
                    .flatMap(aircraft -> results.getOrDefault(aircraft.tail(), List.of()).stream())
                    .flatMap(result -> Stream.ofNullable(result.cruise()))
                    .toList();
            AircraftTypes.farFromTheBook(
                            subfleet.designator(),
                            sampled.stream()
                                    .mapToDouble(CruiseSummary::fuelDeviation)
                                    .toArray())
                    .ifPresent(warning -> add(Level.WEAKENS, warning));
            if (table != null && !sampled.isEmpty()) {
                long covered = sampled.stream()
                        .filter(cruise -> !Double.isNaN(table.at(cruise).fuelFlow()))
                        .count();
                String share = "The planning table of the " + subfleet.name() + " covers " + covered + " of "
                        + Numbers.count(sampled.size(), "sampled flight") + ".";
                tables.put(share, share);
            }
            if (table == null
                    && home.settings().factors().anchor(subfleet) == null
                    && subfleet.aircraft().stream()
                            .noneMatch(aircraft -> logged.getOrDefault(aircraft.tail(), false))) {
                add(
                        Level.BEFORE_IMPORT,
                        "The factors of the " + subfleet.name()
                                + " would count from the fleet's own baseline. Put your planning system's cruise table in jobs-config/planning/"
                                + subfleet.name()
                                + ".csv, a flight log with its planned factors in flight-log/, or an anchor in job.yaml.");
            }
        }
    }

    private void weakens(String tail, String sentence) {
        weaknesses.computeIfAbsent(sentence, unused -> new TreeSet<>()).add(tail);
    }

    private void add(Level level, String line) {
        lines.computeIfAbsent(level, unused -> new ArrayList<>()).add(line);
    }
}

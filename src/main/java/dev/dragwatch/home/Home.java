package dev.dragwatch.home;

import dev.dragwatch.advice.Checklist;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.estimation.FlightAnalyser;
import dev.dragwatch.factors.planning.PlanningFiles;
import dev.dragwatch.factors.planning.PlanningTable;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.EventsFile;
import dev.dragwatch.fleet.FactorDecision;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.FleetFile;
import dev.dragwatch.fleet.Installations;
import dev.dragwatch.fleet.ItemsFile;
import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.history.store.Store;
import dev.dragwatch.input.Bundled;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Fingerprint;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.TextFiles;
import dev.dragwatch.input.TextSettings;
import dev.dragwatch.input.YamlBinder;
import dev.dragwatch.input.table.TableFiles;
import dev.dragwatch.input.table.TableListener;
import dev.dragwatch.recording.FlightReader;
import dev.dragwatch.recording.acms.MessageLayout;
import dev.dragwatch.recording.acms.ReportContext;
import dev.dragwatch.recording.mapping.RecorderMaps;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A home with all its settings read and checked, which happens before anything is changed.
 *
 * @param skippedRows what is wrong with each row of the planners' tables that was left out
 * @param columns how each table's were read
 * @param planning by {@link Subfleet#name}
 * @param resultSettings the text of all that a file's result depends on
 */
public record Home(
        Path root,
        JobSettings settings,
        AircraftTypes types,
        RecorderMaps recorders,
        Map<String, MessageLayout> messages,
        Fleet fleet,
        List<MaintenanceEvent> events,
        List<KnownItem> items,
        List<FactorDecision> decisions,
        List<ConfigurationException> skippedRows,
        List<TableListener.Columns> columns,
        Map<String, PlanningTable> planning,
        Checklist checklist,
        String resultSettings) {
    public static final String CONFIG = "jobs-config";
    public static final String LOAD_SHEETS = "load-sheets";
    public static final String FLIGHT_LOG = "flight-log";

    /** The file that marks a home whose flights are simulated. */
    public static final String SIMULATED = ".simulated";

    public static final String PLANNING = "planning";

    static final String MESSAGES = "messages";

    public static Home load(Path folder) {
        Path root = folder.toAbsolutePath().normalize();
        Path config = root.resolve(CONFIG);
        if (!Files.isDirectory(config)) {
            throw new ConfigurationException(root + " is not a DragWatch home: it has no " + CONFIG
                    + " folder. Make one with 'dragwatch init'.");
        }
        JobSettings settings = settings(root);
        AircraftTypes types = AircraftTypes.load(config.resolve("aircraft"));
        RecorderMaps recorders = RecorderMaps.load(config.resolve("recorders"));
        List<ConfigurationException> skipped = new ArrayList<>();
        List<TableListener.Columns> columns = new ArrayList<>();
        TableListener listener = TableListener.of(skipped::add, columns::add);
        Function<String, Path> table = name -> TableFiles.named(config, name, settings.text(), skipped::add);
        Fleet fleet = FleetFile.read(table.apply("fleet"), types, recorders.names(), settings.text(), listener);
        checkAnchors(settings, types, fleet, config);

        List<FactorDecision> decisions =
                FactorDecision.read(table.apply("factor-decisions"), fleet, settings.text(), listener);
        Installations engines = Installations.read(table.apply("engines"), fleet, settings.text(), listener);
        Home home = new Home(
                root,
                settings,
                types,
                recorders,
                MessageLayout.load(config.resolve(MESSAGES)),
                fleet,
                EventsFile.read(table.apply("maintenance-events"), fleet, engines, settings.text(), listener),
                ItemsFile.read(table.apply("known-items"), fleet, settings.text(), listener),
                decisions,
                skipped,
                columns,
                PlanningFiles.read(config.resolve(PLANNING), fleet, types, settings.text(), listener),
                Checklist.load(config),
                describe(settings, fleet, config));
        Path inbox = real(home.inbox());
        if (inbox.startsWith(real(home.reports()))
                || real(home.reports()).startsWith(inbox)
                || real(home.databaseFolder()).startsWith(inbox)) {
            throw new ConfigurationException(config.resolve("job.yaml") + ", key folders: the inbox, " + inbox
                    + ", overlaps the reports or the database. Give it a folder of its own.");
        }
        return home;
    }

    /** With links followed, as far as the path exists. */
    public static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException notYet) {
            Path parent = path.getParent();
            return parent == null ? path : real(parent).resolve(parent.relativize(path));
        }
    }

    private static void checkAnchors(JobSettings settings, AircraftTypes types, Fleet fleet, Path config) {
        List<String> variants = fleet.subfleets().stream()
                .map(subfleet -> AircraftTypes.normalise(subfleet.name()))
                .toList();
        for (String name : settings.factors().anchors().keySet()) {
            if (types.find(name).isEmpty() && !variants.contains(name)) {
                throw new ConfigurationException(config.resolve("job.yaml") + ", key anchors: unknown type '" + name
                        + "'."
                        + Names.suggestion(
                                name, name.contains("-") && !variants.isEmpty() ? variants : types.designators()));
            }
        }
    }

    /** job.yaml alone. */
    public static JobSettings settings(Path root) {
        Path file = root.resolve(CONFIG).resolve("job.yaml");
        return Files.exists(file)
                ? YamlBinder.read(file, JobSettings.class, JobSettings.DEFAULTS)
                : JobSettings.DEFAULTS;
    }

    public boolean isSimulated() {
        return Files.exists(root.resolve(SIMULATED));
    }

    public Path inbox() {
        return root.resolve(settings.folders().inbox()).normalize();
    }

    public Path reports() {
        return root.resolve(settings.folders().reports()).normalize();
    }

    public Path reports(LocalDate date) {
        return reports().resolve(date.toString());
    }

    public Path databaseFolder() {
        return root.resolve(settings.folders().database()).normalize();
    }

    /** A message about one of this home's files, without the path to the home: reports must not depend on where it lies. */
    public String within(String message) {
        return message.replace(root + File.separator, "");
    }

    public String settingsId() {
        return Fingerprint.of(resultSettings);
    }

    /** Whether a flight that was estimated under the former {@link #resultSettings} might come out differently now. */
    public boolean changesResultsOf(String former) {
        Set<String> lines = resultSettings.lines().map(Home::withoutLimits).collect(Collectors.toSet());
        Set<String> subjects = lines.stream().map(Home::subject).collect(Collectors.toSet());
        // A tail, type or map that has come or gone changes no result, and nor does a version by itself.
        return former.lines()
                .skip(1)
                .map(Home::withoutLimits)
                .anyMatch(line -> !lines.contains(line) && subjects.contains(subject(line)));
    }

    /** A limit decides whether a file is read, never what comes of it. */
    private static String withoutLimits(String line) {
        return line.replaceFirst("limits=Limits\\[[^]]*]", "");
    }

    private static String subject(String line) {
        return line.split(": ", 2)[0];
    }

    /** Refuses a folder for a command's output where that would be read as input, or would replace a report. */
    public void requireApart(Path out) {
        Path folder = real(out.toAbsolutePath().normalize());
        boolean amongReports = folder.equals(real(reports()))
                || (real(reports()).equals(folder.getParent())
                        && String.valueOf(folder.getFileName()).matches("\\d{4}-\\d\\d-\\d\\d"));
        if (amongReports
                || Stream.of(inbox(), root.resolve(CONFIG), root.resolve(LOAD_SHEETS), root.resolve(FLIGHT_LOG))
                        .anyMatch(own -> folder.startsWith(real(own)))) {
            throw new ConfigurationException("--out " + out + " is one of the home's own folders. Name another.");
        }
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new ConfigurationException("--out " + out + " is a file. Name a folder.");
        }
    }

    /** Takes the run lock. */
    public Store lockStore() throws IOException {
        return Store.lock(settings.database(), settings.serverTimeout(), databaseFolder(), settings.threadsHere());
    }

    /** Takes the run lock too. */
    public Database openDatabase() throws IOException {
        return Database.open(lockStore());
    }

    /** For today. */
    public FlightReader reader() {
        return reader(LocalDate.now(ZoneOffset.UTC));
    }

    public FlightReader reader(LocalDate businessDate) {
        return new FlightReader(
                settings.recordings(),
                recorders,
                fleet,
                new ReportContext(messages, settings.text().dateOrder(), businessDate));
    }

    public FlightAnalyser analyser() {
        return new FlightAnalyser(settings.cruise(), settings.estimator());
    }

    /** The aircraft that a user names on the command line. */
    public Aircraft aircraft(String tail) {
        return fleet.find(tail)
                .orElseThrow(() -> new ConfigurationException("Tail '" + tail + "' is not in fleet.csv."
                        + Names.suggestion(
                                tail,
                                fleet.aircraft().stream().map(Aircraft::tail).toList())));
    }

    /** A jet has the text that it had in the releases without turboprops, or its results would seem outdated. */
    private static String describe(AircraftType type) {
        return type.toString().replace(", turboprop=null", "");
    }

    private static String describe(JobSettings settings, Fleet fleet, Path config) {
        StringJoiner text = new StringJoiner("\n", "", "\n").add("DragWatch " + Version.CURRENT);
        text.add("recordings: " + settings.recordings())
                .add("cruise: " + settings.cruise())
                .add("estimator: " + settings.estimator());
        fleet.aircraft().stream()
                .map(aircraft -> "type " + aircraft.designator() + ": " + describe(aircraft.type()))
                .distinct()
                .sorted()
                .forEach(text::add);
        fleet.aircraft()
                .forEach(aircraft -> text.add("tail " + aircraft.key() + ": " + aircraft.designator()
                        + " zero-fuel-mass-kg=" + aircraft.zeroFuelMassKg() + " recorder=" + aircraft.recorder()));
        // So that files which were rejected under a former tail are tried again.
        fleet.aircraft().stream()
                .flatMap(aircraft -> aircraft.keys().stream().skip(1))
                .forEach(key -> text.add("former tail " + key));
        for (String folder : List.of("recorders", MESSAGES)) {
            Bundled.yamlFiles(config.resolve(folder))
                    .forEach((name, file) ->
                            TextFiles.read(file).lines().forEach(line -> text.add(folder + "/" + name + ": " + line)));
        }
        // So that cruise reports which were rejected for their dates are tried again.
        if (settings.text().dateOrder() != TextSettings.DateOrder.AUTO) {
            text.add("date-order " + Names.label(settings.text().dateOrder()));
        }
        return text.toString();
    }
}

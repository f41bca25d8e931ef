package dev.dragwatch.job.publication;

import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.FactorBreakdown;
import dev.dragwatch.factors.FactorChange;
import dev.dragwatch.factors.FactorSettings;
import dev.dragwatch.factors.FleetAnchor;
import dev.dragwatch.factors.InputChange;
import dev.dragwatch.factors.InputChange.Input;
import dev.dragwatch.factors.PlanningTable;
import dev.dragwatch.factors.PublishedFactor;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.history.ExplanationAudit;
import dev.dragwatch.history.FactorAudit;
import dev.dragwatch.history.FactorAudit.Entry;
import dev.dragwatch.history.InputLog;
import dev.dragwatch.history.LoadSheets;
import dev.dragwatch.history.WorkList;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.home.JobSettings;
import dev.dragwatch.home.Version;
import dev.dragwatch.input.Names;
import dev.dragwatch.monitor.GatedVerdict;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.Phrases;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One date's factors on their way through the gate and into the audit. */
public final class Publication implements GatedVerdict.Past {

    private final Home home;
    private final Database database;
    private final LocalDate date;
    private final FactorAudit audit;
    private final LiveFile live;
    private final InputLog inputs;
    private final Map<String, List<PublishedFactor>> past;
    private final List<GatedVerdict> gated = new ArrayList<>();

    /** For reports that publish nothing: the gate sees what the audit had by that date. */
    public static Publication asAudited(Home home, Database database, LocalDate date) {
        return new Publication(home, database, date, LiveFile.asAudited(new FactorAudit(database), date));
    }

    /** For a run that will replace the live file. */
    public static Publication ofLiveFile(Home home, Database database, LocalDate date) throws IOException {
        Publication publication =
                new Publication(home, database, date, LiveFile.read(new FactorAudit(database), home.reports(), date));
        publication.noteInputs();
        return publication;
    }

    private Publication(Home home, Database database, LocalDate date, LiveFile live) {
        this.home = home;
        this.database = database;
        this.date = date;
        this.live = live;
        audit = new FactorAudit(database);
        inputs = new InputLog(database, date);
        past = live.rows().stream()
                .filter(entry -> entry.factor().basis() != Factor.Basis.REMOVED)
                .collect(Collectors.groupingBy(
                        entry -> home.fleet().keys(entry.tail()).get(0),
                        Collectors.mapping(Entry::row, Collectors.toList())));
    }

    /** The verdicts with the factors that the gate lets through. */
    public List<TypeVerdict> gate(List<TypeVerdict> proposed) {
        proposed.forEach(type ->
                gated.add(GatedVerdict.of(type, home.settings().factors(), home.events(), home.decisions(), this)));
        return gated.stream().map(GatedVerdict::verdict).toList();
    }

    public List<FactorChange> changes() {
        return live.changes(factors());
    }

    public List<String> warnings() {
        return Stream.concat(
                        live.disagreement().stream(),
                        gated.stream()
                                .map(GatedVerdict::verdict)
                                .filter(type -> type.anchor().source() == FleetAnchor.Origin.LAST_MEASURED)
                                .map(
                                        type -> "The planning table of "
                                                + type.subfleet().name()
                                                + " no longer covers its flights, so its last anchor of "
                                                + Phrases.percent(type.anchor().totalPct())
                                                + " is kept. Give the table the masses, levels, Mach numbers and temperatures that are flown."))
                .toList();
    }

    /** Makes these the audit's current factors, with how each is made up. They are on the disk when it returns. */
    public void record(Night night) {
        Map<String, FactorBreakdown> breakdowns = new LinkedHashMap<>();
        night.tails().forEach(tail -> breakdowns.put(tail.tail(), night.breakdown(tail)));
        Map<String, MaintenanceEvent> lastWork = new HashMap<>();
        home.events().stream()
                .filter(event -> !event.date().isAfter(date) && !event.kind().isDecision())
                .forEach(event -> lastWork.put(event.tail(), event));
        String settings = settings();
        database.inTransaction(() -> {
            audit.publish(date, live.additions(factors()));
            audit.setReplacedOn(date, live.replaced());
            inputs.save();
            new ExplanationAudit(database)
                    .publish(
                            date,
                            breakdowns,
                            tail -> Stream.concat(
                                            Stream.ofNullable(lastWork.get(tail))
                                                    .map(work -> "Its last logged work was the "
                                                            + Names.label(work.kind()) + " of " + work.date() + "."),
                                            Stream.of(settings))
                                    .toList());
            gated.stream()
                    .map(GatedVerdict::verdict)
                    .filter(type -> type.anchor().source() == FleetAnchor.Origin.PLANNING_TABLE)
                    .forEach(type -> audit.setMeasuredAnchor(
                            type.subfleet(), date, type.anchor().totalPct()));
        });
        database.sync();
    }

    private String settings() {
        FactorSettings factors = home.settings().factors();
        return "DragWatch " + Version.CURRENT + ", with settings_id " + home.settingsId() + ", smoothing "
                + Names.label(factors.smoothing()) + ", default-pct " + factors.defaultPct() + " and largest-fall-pct "
                + factors.largestFallPct() + ".";
    }

    private List<Entry> factors() {
        return gated.stream()
                .flatMap(type -> IntStream.range(0, type.rulings().size())
                        .mapToObj(i -> new Entry(
                                type.verdict().tails().get(i).tail(),
                                type.verdict().designator(),
                                type.rulings().get(i))))
                .toList();
    }

    private void noteInputs() {
        JobSettings settings = home.settings();
        if (inputs.isEmpty() && audit.currentDate().isPresent()) {
            inputs.happened(Input.VERSION, "", Version.CURRENT);
        }
        inputs.see(Input.VERSION, "", Version.CURRENT);
        inputs.see(
                Input.MAPS,
                "",
                home.resultSettings()
                        .lines()
                        .filter(line -> line.startsWith("recorders/"))
                        .toList()
                        .toString());
        inputs.see(
                Input.SETTINGS,
                "",
                List.of(
                                settings.recordings(),
                                settings.cruise(),
                                settings.estimator(),
                                settings.detection(),
                                settings.factors().smoothing(),
                                settings.factors().defaultPct())
                        .toString());
        inputs.see(Input.LOAD_SHEETS, "", new LoadSheets(database).fingerprint());
        new WorkList(database)
                .readAgain()
                .forEach((designator, id) -> inputs.happened(Input.FLIGHTS_READ_AGAIN, designator, id.toString()));
        if (!live.disputed().isEmpty()) {
            inputs.happened(Input.DATABASE, "", date.toString());
        }
        home.fleet().subfleets().stream()
                .collect(Collectors.groupingBy(Subfleet::designator, TreeMap::new, Collectors.toList()))
                .forEach(this::noteType);
        Map<String, List<MaintenanceEvent>> engines = home.events().stream()
                .filter(event -> !event.serial().isEmpty())
                .collect(Collectors.groupingBy(MaintenanceEvent::tail));
        Map<String, List<KnownItem>> items = home.items().stream().collect(Collectors.groupingBy(KnownItem::tail));
        for (Aircraft aircraft : home.fleet().aircraft()) {
            inputs.see(
                    Input.AIRCRAFT,
                    aircraft.key(),
                    aircraft.type() + " " + aircraft.zeroFuelMassKg() + " " + aircraft.recorder());
            inputs.see(Input.ENGINES, aircraft.key(), String.valueOf(engines.get(aircraft.tail())));
            inputs.see(Input.KNOWN_ITEMS, aircraft.key(), String.valueOf(items.get(aircraft.tail())));
        }
    }

    private void noteType(String designator, List<Subfleet> subfleets) {
        Function<Function<Subfleet, @Nullable Object>, String> distinct = value -> subfleets.stream()
                .map(value)
                .map(String::valueOf)
                .distinct()
                .toList()
                .toString();
        inputs.see(Input.VARIANTS, designator, distinct.apply(Subfleet::membership));
        inputs.see(Input.ANCHOR, designator, distinct.apply(home.settings().factors()::anchor));
        inputs.see(
                Input.PLANNING_TABLE,
                designator,
                distinct.apply(subfleet -> Optional.ofNullable(home.planning().get(subfleet.name()))
                        .map(PlanningTable::fingerprint)
                        .orElse("")));
    }

    @Override
    public List<PublishedFactor> factors(Aircraft aircraft) {
        return past.getOrDefault(aircraft.key(), List.of());
    }

    @Override
    public List<InputChange> changes(Aircraft aircraft) {
        return inputs.changes("", aircraft.designator(), aircraft.key()).stream()
                .filter(change -> change.input() != Input.LOAD_SHEETS || aircraft.zeroFuelMassKg() != null)
                .toList();
    }

    @Override
    public OptionalDouble anchorPct(Subfleet subfleet) {
        return audit.measuredAnchor(subfleet, date);
    }

    /** A live file that the audit does not know of was published at some time up to now. */
    @Override
    public LocalDate lastPublished() {
        return live.disputed().isEmpty() ? audit.currentDate().orElse(LocalDate.MIN) : date;
    }
}

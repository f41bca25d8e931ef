package dev.dragwatch.job.publication;

import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.FactorBreakdown;
import dev.dragwatch.factors.FactorChange;
import dev.dragwatch.factors.FactorGate;
import dev.dragwatch.factors.FactorSettings;
import dev.dragwatch.factors.FleetAnchor;
import dev.dragwatch.factors.InputChange;
import dev.dragwatch.factors.InputChange.Input;
import dev.dragwatch.factors.PublishedFactor;
import dev.dragwatch.factors.phases.PhaseFactor;
import dev.dragwatch.factors.phases.PhaseGate;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.history.FlightLog;
import dev.dragwatch.history.audit.ExplanationAudit;
import dev.dragwatch.history.audit.FactorAudit;
import dev.dragwatch.history.audit.FactorAudit.Entry;
import dev.dragwatch.history.audit.InputLog;
import dev.dragwatch.history.audit.PhaseAudit;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.home.Version;
import dev.dragwatch.input.Names;
import dev.dragwatch.job.FirstFew;
import dev.dragwatch.monitor.GatedVerdict;
import dev.dragwatch.monitor.GatedVerdict.FlightsSeen;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.performance.PlanComparison;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.phases.Phase;
import dev.dragwatch.plans.PlanCheck;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.text.Numbers;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One date's factors on their way through the gate and into the audit. */
public final class Publication implements GatedVerdict.Past {

    /** An anchor from the flight log moves only by this much, so that the factors do not flicker. */
    private static final double LOGGED_ANCHOR_STEP_PCT = 0.2;

    private final Home home;
    private final Database database;
    private final LocalDate date;
    private final FactorAudit audit;
    private final LiveFile live;
    private final InputLog inputs;
    private final PhaseAudit phases;
    private final List<PlanCheck> plans;
    private final FirstFew contradictions = new FirstFew();
    private final Map<String, List<PublishedFactor>> past;
    private final Map<String, List<Entry>> predecessors;
    private final SortedMap<String, FlightsSeen> seen = new TreeMap<>();
    private final List<GatedVerdict> gated = new ArrayList<>();

    /** For reports that publish nothing: the gate sees what the audit had by that date. */
    public static Publication asAudited(Home home, Database database, LocalDate date) {
        return new Publication(home, database, date, LiveFile.asAudited(new FactorAudit(database), date));
    }

    /** For a run that will replace the live file. */
    public static Publication ofLiveFile(Home home, Database database, LocalDate date) throws IOException {
        Publication publication =
                new Publication(home, database, date, LiveFile.read(new FactorAudit(database), home.reports(), date));
        new InputWatch(home, database, publication.inputs)
                .note(date, !publication.live.disputed().isEmpty());
        publication.seen.putAll(publication.audit.flightsSeen());
        // After a return to an earlier date, the later flights are new again.
        publication.seen.values().removeIf(flights -> flights.last().isAfter(date));
        return publication;
    }

    private Publication(Home home, Database database, LocalDate date, LiveFile live) {
        this.home = home;
        this.database = database;
        this.date = date;
        this.live = live;
        audit = new FactorAudit(database);
        inputs = new InputLog(database, date);
        phases = new PhaseAudit(database, date);
        plans = new FlightLog(database).check(home.fleet(), date, contradictions::add);
        predecessors = live.predecessors(home.fleet());
        past = live.rows().stream()
                .filter(entry -> entry.factor().basis() != Factor.Basis.REMOVED)
                .collect(Collectors.groupingBy(
                        entry -> home.fleet().keys(entry.tail()).get(0),
                        Collectors.mapping(Entry::row, Collectors.toList())));
    }

    public List<PlanCheck> plans() {
        return plans;
    }

    /** The verdicts with the factors that the gate lets through, and with their costs on all the flights in the log. */
    public List<TypeVerdict> gate(List<TypeVerdict> proposed) {
        proposed.forEach(type ->
                gated.add(GatedVerdict.of(type, home.settings().factors(), home.events(), home.decisions(), this)));
        Map<String, Double> flying = new HashMap<>();
        plans.forEach(check -> flying.putAll(check.flying()));
        return gated.stream()
                .map(GatedVerdict::verdict)
                .map(type -> type.with(type.tails().stream()
                        .map(tail -> tail.times(flying.getOrDefault(tail.tail(), 1.0)))
                        .toList()))
                .toList();
    }

    public List<FactorChange> changes() {
        Map<String, TailVerdict> tails = tails().collect(Collectors.toMap(TailVerdict::tail, tail -> tail));
        return live.changes(factors()).stream()
                .map(change -> Optional.ofNullable(tails.get(change.tail()))
                        .flatMap(this::causes)
                        .map(causes -> causes.checked(change))
                        .orElse(change))
                .toList();
    }

    private Stream<TailVerdict> tails() {
        return gated.stream().flatMap(type -> type.verdict().tails().stream());
    }

    /** Empty for a tail that had no factor before this date. */
    private Optional<ChangeCauses> causes(TailVerdict tail) {
        Aircraft aircraft = home.aircraft(tail.tail());
        return factors(aircraft).stream()
                .filter(row -> row.date().isBefore(date))
                .reduce((older, newer) -> newer)
                .map(before -> new ChangeCauses(home, date, tail, before, changes(aircraft)));
    }

    /** The planned items that the flights no longer show, and the tails that may have been renamed. */
    private Stream<String> questions(TailVerdict tail) {
        List<String> gone = gone(home.aircraft(tail.tail())).stream()
                .map(FactorGate.Predecessor::tail)
                .distinct()
                .toList();
        return Stream.concat(
                gone.isEmpty()
                        ? Stream.empty()
                        : Stream.of(
                                "Was " + String.join(" or ", gone) + " renamed " + tail.tail()
                                        + "? If so, put the old tail in its former_tails in fleet.csv, so that it keeps its history. Its factor starts no lower than the old one stood."),
                tail.items().stream()
                        .filter(penalty -> penalty.item().planned() && penalty.seemsGone())
                        .map(
                                penalty -> tail.tail() + "'s known item '"
                                        + penalty.item().item() + "' is planned at "
                                        + Phrases.percent(penalty.item().bookPct())
                                        + ", and the flights show "
                                        + Phrases.percent(Estimate.ofNullable(penalty.measured()))
                                        + ". If it has been repaired, fill in its until in known-items.csv, and take it out of flight planning."));
    }

    /** Those that wait for a decision of their own. */
    private static Stream<String> heldPhases(GatedVerdict type) {
        return IntStream.range(0, type.phases().size())
                .filter(i -> type.rulings().get(i).hold() == null)
                .boxed()
                .flatMap(i -> type.phases().get(i).entrySet().stream()
                        .flatMap(each -> Stream.ofNullable(each.getValue().waiting())
                                .map(waiting -> "The " + PhaseFactor.label(each.getKey()) + " factor of "
                                        + type.verdict().tails().get(i).tail() + " is held at "
                                        + Phrases.factor(each.getValue().pct()) + ", and would be "
                                        + Phrases.factor(waiting.pct())
                                        + ". Check its anchor in job.yaml. If the value is right, accept it in factor-decisions.csv, dated "
                                        + waiting.acceptedFrom() + " or later.")));
    }

    public List<String> warnings() {
        return Stream.of(
                        live.disagreement().stream(),
                        contradictions.lines().stream(),
                        FirstFew.of(gated.stream().flatMap(Publication::heldPhases)).stream(),
                        FirstFew.of(tails().flatMap(this::questions)).stream(),
                        gated.stream()
                                .map(GatedVerdict::verdict)
                                .filter(type -> type.anchor().source() == FleetAnchor.Origin.LAST_MEASURED)
                                .map(
                                        type -> "The planning table of "
                                                + type.subfleet().name()
                                                + " no longer covers its flights, so its last anchor of "
                                                + Phrases.percent(type.anchor().totalPct())
                                                + " is kept. Give the table the masses, levels, Mach numbers and temperatures that are flown."),
                        gated.stream()
                                .map(GatedVerdict::verdict)
                                .filter(type -> type.anchor().isUncovered()
                                        && type.tails().stream()
                                                        .mapToInt(TailVerdict::flights)
                                                        .sum()
                                                >= PlanComparison.FEWEST_COVERED)
                                .map(
                                        type -> "The planning table of "
                                                + type.subfleet().name() + " covers "
                                                + Numbers.fixed(type.anchor().coveredPct(), 0)
                                                + " % of its flights, which is too few for an anchor. Give the table the masses, levels, Mach numbers and temperatures that are flown."))
                .flatMap(lines -> lines)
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
        Set<String> changed = night.changes().stream().map(FactorChange::tail).collect(Collectors.toSet());
        Map<String, List<String>> behind = night.tails().stream()
                .filter(tail -> changed.contains(tail.tail()))
                .collect(Collectors.toMap(
                        TailVerdict::tail,
                        tail -> causes(tail).map(ChangeCauses::sentences).orElse(List.of())));
        night.tails()
                .forEach(
                        tail -> seen.merge(FactorAudit.keyOf(tail.tail()), FlightsSeen.of(tail), FlightsSeen::atLeast));
        String settings = settings();
        database.inTransaction(() -> {
            audit.publish(date, live.additions(factors()));
            audit.setReplacedOn(date, live.replaced());
            audit.setFlightsSeen(seen);
            phases.publish(gated);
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
                                    .toList(),
                            tail -> behind.getOrDefault(tail, List.of()));
            gated.stream()
                    .map(GatedVerdict::verdict)
                    .filter(type -> type.anchor().source() == FleetAnchor.Origin.PLANNING_TABLE
                            || type.anchor().source() == FleetAnchor.Origin.FLIGHT_LOG)
                    .forEach(type -> audit.setMeasuredAnchor(
                            type.subfleet(),
                            type.anchor().source(),
                            date,
                            type.anchor().totalPct()));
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
        return audit.measuredAnchor(subfleet, FleetAnchor.Origin.PLANNING_TABLE, date);
    }

    @Override
    public OptionalDouble loggedAnchorPct(Subfleet subfleet) {
        OptionalDouble last = audit.measuredAnchor(subfleet, FleetAnchor.Origin.FLIGHT_LOG, date);
        return plans.stream()
                .filter(check -> subfleet.equals(check.subfleet()))
                .flatMap(check -> Stream.ofNullable(check.anchor()))
                .map(Estimate::pct)
                .filter(now -> last.isEmpty() || Math.abs(now - last.getAsDouble()) >= LOGGED_ANCHOR_STEP_PCT)
                .findFirst()
                .map(now -> OptionalDouble.of(Math.rint(10 * now) / 10))
                .orElse(last);
    }

    @Override
    public Map<Phase, PhaseGate.Ruling> phases(Aircraft aircraft) {
        return phases.of(aircraft);
    }

    /** Where nothing is stored, all flights up to the last publication are taken to have been seen. */
    @Override
    public FlightsSeen seen(Aircraft aircraft) {
        if (seen.isEmpty()) {
            return factors(aircraft).stream()
                    .map(row -> new FlightsSeen(row.date(), Integer.MAX_VALUE))
                    .reduce((older, newer) -> newer)
                    .orElse(FlightsSeen.NONE);
        }
        return aircraft.keys().stream()
                .map(FactorAudit::keyOf)
                .flatMap(key -> Stream.ofNullable(seen.get(key)))
                .reduce(
                        FlightsSeen.NONE,
                        (one, other) -> new FlightsSeen(one.atLeast(other).last(), one.count() + other.count()));
    }

    @Override
    public List<FactorGate.Predecessor> gone(Aircraft aircraft) {
        return predecessors.getOrDefault(aircraft.key(), List.of()).stream()
                .map(entry ->
                        new FactorGate.Predecessor(entry.tail(), entry.factor().parts()))
                .toList();
    }
}

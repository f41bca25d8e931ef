package dev.dragwatch.job.publication;

import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.FactorChange;
import dev.dragwatch.factors.PublishedFactor;
import dev.dragwatch.factors.TrustedLevel;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.history.audit.FactorAudit;
import dev.dragwatch.history.audit.FactorAudit.Entry;
import dev.dragwatch.report.LiveFactors;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.ReportFiles;
import dev.dragwatch.report.text.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the fuel system had before a date's factors: the live file where it can be read, and the audit otherwise. */
final class LiveFile {

    /** Later than any business date, and within what a database takes. */
    private static final LocalDate ALL_DATES = LocalDate.of(9999, 12, 31);

    private final LocalDate date;

    /** The audit's recent rows, and then what the file has that they lack. Oldest first. */
    private final List<Entry> rows;

    private final List<Entry> disputed = new ArrayList<>();

    /** The file's rows before the date was first published, where they are not the audit's for the day before. */
    private final NavigableMap<String, Entry> replaced = new TreeMap<>();

    /** The audit alone, as it stood at the end of a date. */
    static LiveFile asAudited(FactorAudit audit, LocalDate date) {
        return new LiveFile(audit, date, date);
    }

    /** For a run that is about to publish. */
    static LiveFile read(FactorAudit audit, Path reports, LocalDate date) throws IOException {
        LiveFile live = new LiveFile(audit, date, ALL_DATES);
        live.compare(
                LiveFactors.read(reports, date),
                audit.currentDate().filter(date::equals).isPresent());
        return live;
    }

    private LiveFile(FactorAudit audit, LocalDate date, LocalDate upTo) {
        this.date = date;
        rows = new ArrayList<>(audit.recent(date.minusDays(TrustedLevel.DAYS), upTo));
        audit.replacedOn(date).forEach(entry -> replaced.put(entry.key(), entry));
    }

    private void compare(List<Entry> file, boolean repeated) {
        NavigableMap<String, Entry> audited = latest(rows.stream());
        NavigableMap<String, Entry> before = before();
        Map<String, List<Entry>> today =
                rows.stream().filter(row -> row.published().equals(date)).collect(Collectors.groupingBy(Entry::key));
        NavigableMap<String, Entry> found = latest(file.stream());
        for (Entry entry : found.values()) {
            // The audit is written first, so after a kill the file may still have what stood earlier on this date.
            if (repeated
                    && Stream.concat(
                                    Stream.ofNullable(before.get(entry.key())),
                                    today.getOrDefault(entry.key(), List.of()).stream())
                            .anyMatch(row -> agree(entry, row))) {
                continue;
            }
            if (!agree(entry, before.get(entry.key()))) {
                replaced.put(entry.key(), entry);
            }
            if (!agree(entry, audited.get(entry.key()))) {
                disputed.add(described(entry, audited.get(entry.key())));
            }
        }
        if (!found.isEmpty() && !repeated) {
            before.values().stream()
                    .filter(entry -> !found.containsKey(entry.key()))
                    .forEach(entry -> replaced.put(entry.key(), removal(entry)));
        }
        rows.addAll(disputed);
    }

    private static boolean agree(Entry found, @Nullable Entry audited) {
        return audited != null && found.factor().parts().equals(audited.factor().parts());
    }

    private static Entry described(Entry found, @Nullable Entry audited) {
        Factor factor = found.factor();
        String evidence =
                "The live file had " + Phrases.factor(factor.biasPct()) + " for " + found.tail() + ", and the audit "
                        + (audited == null
                                ? "nothing"
                                : Phrases.factor(audited.factor().biasPct())
                                        + (audited.factor().biasPct() == factor.biasPct() ? " in other parts" : ""))
                        + ".";
        return new Entry(
                found.tail(),
                found.designator(),
                PublishedFactor.found(
                        found.published(),
                        factor.as(factor.basis(), factor.effective(), "", evidence),
                        PublishedFactor.Via.LIVE_FILE));
    }

    /** Oldest first. */
    List<Entry> rows() {
        return rows;
    }

    /** The rows that this run found in the file, and not in the audit. */
    List<Entry> disputed() {
        return disputed;
    }

    Collection<Entry> replaced() {
        return replaced.values();
    }

    /** Says so if the file and the audit disagreed on this date. */
    Optional<String> disagreement() {
        List<Entry> found = rows.stream()
                .filter(entry -> entry.row().via() == PublishedFactor.Via.LIVE_FILE
                        && entry.published().equals(date))
                .toList();
        return found.stream()
                .findFirst()
                .map(first -> ReportFiles.FACTORS + " and the audit disagree on "
                        + Numbers.count(
                                found.stream().map(Entry::key).distinct().count(), "tail")
                        + ", and the higher value counts. "
                        + first.factor().evidence()
                        + " The database was restored or replaced, or the file was edited.");
    }

    /** The rows to add to the audit for these factors. */
    List<Entry> additions(List<Entry> factors) {
        NavigableMap<String, Entry> last = latest(rows.stream());
        List<Entry> additions = new ArrayList<>(disputed);
        for (Entry entry : factors) {
            Entry former = last.remove(entry.key());
            if (former == null
                    || former.row().via() == PublishedFactor.Via.LIVE_FILE
                    || former.published().isAfter(date)
                    || !former.row().isSameAs(entry.row())) {
                additions.add(entry);
            }
        }
        last.values().forEach(gone -> additions.add(removal(gone)));
        return additions;
    }

    /** The values that these factors change, however often the date is run. */
    List<FactorChange> changes(List<Entry> factors) {
        NavigableMap<String, Entry> before = before();
        List<FactorChange> changes = new ArrayList<>();
        for (Entry entry : factors) {
            Entry former = before.remove(entry.key());
            if (!agree(entry, former)) {
                changes.add(new FactorChange(
                        entry.tail(),
                        entry.designator(),
                        former == null ? null : former.factor().parts(),
                        entry.factor(),
                        ""));
            }
        }
        before.values()
                .forEach(gone -> changes.add(new FactorChange(
                        gone.tail(), gone.designator(), gone.factor().parts(), Factor.removed(date), "")));
        return changes;
    }

    /** For each tail of the fleet that the file lacked before this date, by its key, the rows of its type that the fleet now lacks. */
    Map<String, List<Entry>> predecessors(Fleet fleet) {
        NavigableMap<String, Entry> before = before();
        List<Entry> gone = Stream.concat(before.values().stream(), latest(rows.stream()).values().stream())
                .filter(entry -> fleet.find(entry.tail()).isEmpty())
                .distinct()
                .toList();
        return fleet.aircraft().stream()
                .filter(aircraft ->
                        aircraft.keys().stream().map(FactorAudit::keyOf).noneMatch(before::containsKey))
                .collect(Collectors.toMap(
                        Aircraft::key,
                        aircraft -> gone.stream()
                                .filter(entry -> entry.designator().equalsIgnoreCase(aircraft.designator()))
                                .toList()));
    }

    private NavigableMap<String, Entry> before() {
        return latest(Stream.concat(
                rows.stream().filter(entry -> entry.published().isBefore(date)), replaced.values().stream()));
    }

    /** By key, without the tails that have left the file. */
    private static NavigableMap<String, Entry> latest(Stream<Entry> entries) {
        NavigableMap<String, Entry> latest = new TreeMap<>();
        entries.forEach(entry -> latest.put(entry.key(), entry));
        latest.values().removeIf(entry -> entry.factor().basis() == Factor.Basis.REMOVED);
        return latest;
    }

    private Entry removal(Entry entry) {
        return new Entry(
                entry.tail(),
                entry.designator(),
                PublishedFactor.found(date, Factor.removed(date), PublishedFactor.Via.GATE));
    }
}

package dev.dragwatch.report.tables;

import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.FactorBreakdown;
import dev.dragwatch.factors.InputChange;
import dev.dragwatch.history.audit.ExplanationAudit;
import dev.dragwatch.history.audit.FactorAudit;
import dev.dragwatch.history.audit.InputLog;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.input.Names;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.Terminal;
import dev.dragwatch.report.csv.Column;
import dev.dragwatch.report.csv.Csv;
import dev.dragwatch.report.text.Numbers;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the {@code explain} command says of one tail's factor on a date. All of it comes from what was stored.
 *
 * @param published the audit's rows up to that date, oldest first and never empty
 * @param stored null for a factor of an earlier release
 * @param before the explanation of the last other factor, where there is one
 * @param behind the findings, work and known items that may have moved it
 * @param inputs the changes of inputs up to that date
 */
public record FactorExplanation(
        LocalDate date,
        List<FactorAudit.Entry> published,
        ExplanationAudit.@Nullable Stored stored,
        ExplanationAudit.@Nullable Stored before,
        List<String> behind,
        List<InputChange> inputs) {
    private static final String NOT_STORED =
            "An earlier release published this factor and did not store its parts. This is what the audit has.";

    private static final List<Column<FactorBreakdown.Term>> PARTS = List.of(
            Column.text("part", FactorBreakdown.Term::name),
            Column.fixed("fuel_pct", Phrases.PERCENT_DECIMALS, FactorBreakdown.Term::fuelPct),
            Column.text("note", FactorBreakdown.Term::note));

    private static final List<Column<ExplanationAudit.JudgedFlight>> FLIGHTS = List.of(
            Column.text("start_utc", ExplanationAudit.JudgedFlight::start),
            number("fuel_deviation_pct", ExplanationAudit.JudgedFlight::rawPct),
            number("conditions_pct", ExplanationAudit.JudgedFlight::conditionsPct),
            number("route_pct", ExplanationAudit.JudgedFlight::routePct),
            number("sensors_pct", ExplanationAudit.JudgedFlight::sensorsPct),
            number("fuel_pct", ExplanationAudit.JudgedFlight::fuelPct),
            number("weight", ExplanationAudit.JudgedFlight::weight),
            Column.text("file", ExplanationAudit.JudgedFlight::file));

    /** Empty if no factor had been published for the tail by then. */
    public static Optional<FactorExplanation> read(Database database, List<String> keys, LocalDate date) {
        List<FactorAudit.Entry> rows = new FactorAudit(database)
                .ofTail(keys).stream()
                        .filter(entry -> !entry.published().isAfter(date))
                        .toList();
        // A former tail leaves the file when the aircraft is renamed, and the aircraft does not.
        Optional<String> lastKey = rows.stream()
                .filter(entry -> entry.factor().basis() != Factor.Basis.REMOVED)
                .map(FactorAudit.Entry::key)
                .reduce((older, newer) -> newer);
        List<FactorAudit.Entry> published = rows.stream()
                .filter(entry ->
                        entry.factor().basis() != Factor.Basis.REMOVED || lastKey.equals(Optional.of(entry.key())))
                .toList();
        if (published.isEmpty()) {
            return Optional.empty();
        }
        FactorAudit.Entry last = published.get(published.size() - 1);
        ExplanationAudit explanations = new ExplanationAudit(database);
        return Optional.of(new FactorExplanation(
                date,
                published,
                explanations
                        .on(date, keys)
                        .filter(each -> !each.date().isBefore(last.published())
                                && last.factor().basis() != Factor.Basis.REMOVED)
                        .orElse(null),
                previous(published)
                        .flatMap(entry -> explanations
                                .on(entry.published(), keys)
                                .filter(each -> each.date().equals(entry.published())))
                        .orElse(null),
                previous(published)
                        .flatMap(former -> published.stream()
                                .filter(entry -> entry.published().isAfter(former.published()))
                                .findFirst())
                        .flatMap(first -> explanations.on(first.published(), keys))
                        .map(ExplanationAudit.Stored::behind)
                        .orElse(List.of()),
                new InputLog(database, date)
                        .changes(Stream.concat(Stream.of("", last.designator()), keys.stream())
                                .toArray(String[]::new))));
    }

    /** Its rows add up to the fuel bias. */
    public String csv() {
        return new String(Csv.bytes(PARTS, parts()), StandardCharsets.UTF_8);
    }

    public String text() {
        FactorAudit.Entry entry = published.get(published.size() - 1);
        Factor factor = entry.factor();
        if (factor.basis() == Factor.Basis.REMOVED) {
            return Terminal.line(
                    entry.tail() + " had no factor on " + date + ". It left the file on " + entry.published() + ".");
        }
        StringBuilder text = new StringBuilder(
                        Terminal.line(entry.tail() + " had a fuel bias of " + Phrases.factor(factor.biasPct()) + " on "
                                + date + ": drag " + Phrases.factor(factor.dragPct()) + " and fuel flow "
                                + Phrases.factor(factor.fuelFlowPct()) + "."))
                .append(Terminal.line("Basis: " + Names.label(factor.basis()) + ", since " + factor.effective() + "."
                        + (stored == null || stored.date().equals(date)
                                ? ""
                                : " The last run before that day was for " + stored.date() + ".")))
                .append('\n')
                .append(Terminal.table(
                        PARTS,
                        Stream.concat(
                                        parts().stream(),
                                        Stream.of(new FactorBreakdown.Term("total", factor.biasPct(), "")))
                                .toList()));
        if (stored != null) {
            section(text, "Left out", stored.breakdown().leftOut());
        }
        section(text, "What changed since the factor before", changes());
        if (stored != null) {
            section(text, "Made with", stored.madeWith());
        }
        return text.toString();
    }

    public static String flights(List<ExplanationAudit.JudgedFlight> flights, boolean csv) {
        return csv
                ? new String(Csv.bytes(FLIGHTS, flights), StandardCharsets.UTF_8)
                : flights.isEmpty()
                        ? "\nNo flights were stored with this factor.\n"
                        : "\nThe flights behind it. The deviation from the book and the three corrections add up to fuel_pct, which counts from the fleet baseline.\n"
                                + "A weight under 1 marks an outlier. The model follows changes, so later flights count for more.\n"
                                + Terminal.table(FLIGHTS, flights);
    }

    private List<FactorBreakdown.Term> parts() {
        Factor factor = published.get(published.size() - 1).factor();
        return stored != null
                ? stored.breakdown().parts()
                : factor.basis() == Factor.Basis.REMOVED
                        ? List.of()
                        : List.of(new FactorBreakdown.Term(
                                "factor",
                                factor.biasPct(),
                                (NOT_STORED + " " + factor.evidence() + " " + factor.warning()).strip()));
    }

    private List<String> changes() {
        FactorAudit.Entry previous = previous(published).orElse(null);
        if (previous == null) {
            return List.of("There was none: this is its first factor.");
        }
        List<String> changes = new ArrayList<>(List.of(
                "The factor before was " + Phrases.factor(previous.factor().biasPct()) + ", with drag "
                        + Phrases.factor(previous.factor().dragPct()) + " ("
                        + Names.label(previous.factor().basis()) + "), published on " + previous.published() + "."));
        if (stored != null && before != null) {
            Map<String, Double> moved = new LinkedHashMap<>();
            stored.breakdown().parts().forEach(part -> moved.put(part.name(), part.fuelPct()));
            before.breakdown().parts().forEach(part -> moved.merge(part.name(), -part.fuelPct(), Double::sum));
            moved.values().removeIf(change -> Math.abs(change) < 0.005);
            changes.add(moved.entrySet().stream()
                    .map(part -> part.getKey() + " " + Numbers.signed(part.getValue(), Phrases.PERCENT_DECIMALS))
                    .collect(
                            Collectors.joining(", ", "The parts have moved since: ", moved.isEmpty() ? "none." : ".")));
        }
        changes.addAll(behind);
        inputs.stream()
                .filter(change -> change.date().isAfter(previous.published()))
                .forEach(change -> changes.add("Also, " + change.describe() + "."));
        return changes;
    }

    /** The last row of an earlier date with other values. */
    private static Optional<FactorAudit.Entry> previous(List<FactorAudit.Entry> published) {
        FactorAudit.Entry last = published.get(published.size() - 1);
        return published.stream()
                .filter(entry -> entry.published().isBefore(last.published())
                        && !entry.factor().isSameAs(last.factor()))
                .reduce((older, newer) -> newer);
    }

    private static void section(StringBuilder text, String title, List<String> lines) {
        text.append(lines.isEmpty() ? "" : "\n" + title + ":\n");
        lines.forEach(line -> text.append(Terminal.line("  " + line)));
    }

    private static Column<ExplanationAudit.JudgedFlight> number(
            String header, ToDoubleFunction<ExplanationAudit.JudgedFlight> value) {
        return Column.fixed(header, Phrases.PERCENT_DECIMALS, value);
    }
}

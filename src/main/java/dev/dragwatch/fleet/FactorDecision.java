package dev.dragwatch.fleet;

import dev.dragwatch.input.Names;
import dev.dragwatch.input.TextSettings;
import dev.dragwatch.input.table.InputTable;
import dev.dragwatch.input.table.TableColumn;
import dev.dragwatch.input.table.TableColumn.Trait;
import dev.dragwatch.input.table.TableListener;
import dev.dragwatch.input.table.TableRow;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A row of factor-decisions.csv.
 *
 * @param tail as fleet.csv spells it
 * @param biasPct the factor to publish; for an acceptance, the lowest that is accepted, or null for the one held
 * @param until an override's last day; null for no end
 */
public record FactorDecision(
        String tail,
        LocalDate date,
        Kind kind,
        @Nullable Double biasPct,
        @Nullable LocalDate until,
        String note) {
    private static final String BIAS = "fuel_bias_pct";
    private static final double LIMIT = 9.9;

    private static final InputTable.Kind KIND = InputTable.Kind.of(
            "factor-decisions",
            20_000,
            TableColumn.TAIL.called("(tail|registration|reg)(or)?type"),
            TableColumn.date("date")
                    .with(Trait.REQUIRED)
                    .called(TableColumn.START)
                    .called("(decision|effective)?date|effective|decided"),
            TableColumn.text("decision")
                    .with(Trait.REQUIRED)
                    .holding(cell -> Names.parse(Kind.class, cell).isPresent())
                    .called("(decision)?(action|type|kind)"),
            TableColumn.number(BIAS)
                    .called("(fuel|perf|performance)?(bias|factor)|value")
                    .missedAmong("numbers"),
            TableColumn.date("until")
                    .called(TableColumn.END + "|expir(y|es|ation)")
                    .missedAmong("dates"),
            TableColumn.NOTE);

    /** What the fuel engineer has decided. */
    public enum Kind {
        ACCEPT,
        OVERRIDE
    }

    /** As factor-decisions.csv would have it. */
    public String row() {
        return String.join(
                ",",
                tail,
                date.toString(),
                Names.label(kind),
                Objects.toString(biasPct, ""),
                Objects.toString(until, ""),
                note);
    }

    /** In order of date. An acceptance for a type gives one for each of its tails. */
    public static List<FactorDecision> read(Path file, Fleet fleet, TextSettings settings, TableListener listener) {
        InputTable table = new InputTable(file, settings, KIND);
        List<Subfleet> subfleets = fleet.subfleets();
        List<Listed> rows = table
                .readAll(
                        row -> of(row, fleet, subfleets).stream()
                                .map(each -> new Listed(each, row.line()))
                                .toList(),
                        listener)
                .stream()
                .flatMap(List::stream)
                .sorted(Comparator.<Listed, LocalDate>comparing(row -> row.decision.date)
                        .thenComparing(row -> -Objects.requireNonNullElse(row.decision.biasPct, 0.0)))
                .toList();
        Map<List<Object>, Listed> overrides = new HashMap<>();
        List<FactorDecision> decisions = new ArrayList<>();
        for (Listed row : rows) {
            FactorDecision decision = row.decision;
            Listed highest = decision.kind == Kind.OVERRIDE
                    ? overrides.computeIfAbsent(List.of(decision.tail, decision.date), unused -> row)
                    : row;
            if (Objects.equals(highest.decision.biasPct, decision.biasPct)) {
                decisions.add(decision);
            } else {
                listener.accept(
                        table.error(
                                row.line,
                                "line " + highest.line
                                        + " overrides the same tail from the same day, and its higher value counts. Keep one row."));
            }
        }
        return decisions;
    }

    private record Listed(FactorDecision decision, long line) {}

    private static List<FactorDecision> of(TableRow row, Fleet fleet, List<Subfleet> subfleets) {
        String name = fleet.tailOf(row);
        List<Aircraft> ofType = fleet.find(name).isPresent()
                ? List.of()
                : subfleets.stream()
                        .filter(subfleet -> Fleet.key(subfleet.designator()).equals(Fleet.key(name))
                                || Fleet.key(subfleet.name()).equals(Fleet.key(name)))
                        .flatMap(subfleet -> subfleet.aircraft().stream())
                        .toList();
        List<Aircraft> aircraft = ofType.isEmpty() ? List.of(fleet.require(row)) : ofType;
        LocalDate date = row.day("date");
        Kind kind = row.choice("decision", Kind.class);
        if (kind == Kind.OVERRIDE && !ofType.isEmpty()) {
            throw row.error("an override is for one tail, and '" + name + "' is a type. Give each tail a row.");
        }
        LocalDate until = row.lastDay("until");
        if (until != null && until.isBefore(date)) {
            throw row.error("until is before the date. Correct one of them.");
        }
        Double bias = kind == Kind.ACCEPT && row.value(BIAS).isEmpty() ? null : bias(row);
        String note = row.get("note").replaceAll("\\s+", " ");
        return aircraft.stream()
                .map(each -> new FactorDecision(each.tail(), date, kind, bias, until, note))
                .toList();
    }

    private static double bias(TableRow row) {
        double bias = row.percent(BIAS);
        // A spreadsheet stores 2.5 % as 0.025, which must not pass for a factor of nothing.
        if (!(Math.abs(bias) <= LIMIT) || Math.abs(10 * bias - Math.rint(10 * bias)) > 1e-6) {
            throw row.error(BIAS + " is '" + row.get(BIAS)
                    + "', but must be from -9.9 to 9.9, in steps of 0.1. Write 2.5 for 2.5 %.");
        }
        return bias;
    }
}

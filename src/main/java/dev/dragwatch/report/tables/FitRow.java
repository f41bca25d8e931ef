package dev.dragwatch.report.tables;

import dev.dragwatch.input.Names;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.performance.estimate.ModelCheck;
import dev.dragwatch.report.csv.Column;
import dev.dragwatch.report.text.Numbers;
import java.util.List;

/** A row of model-fit.csv. */
public record FitRow(TypeVerdict type, ModelCheck check) {
    public static final List<Column<FitRow>> COLUMNS = List.of(
            Column.text("type", row -> row.type.designator()),
            Column.text("variant", row -> row.type.subfleet().variant()),
            Column.text("check", row -> Names.label(row.check.aspect())),
            Column.fixed("expected", 2, row -> row.check.expected()),
            Column.fixed("observed", 2, row -> row.check.observed()),
            Column.text("verdict", row -> Names.label(row.check.outcome())));

    public static List<FitRow> of(List<TypeVerdict> types) {
        return types.stream()
                .flatMap(type -> type.errors().checks().stream().map(check -> new FitRow(type, check)))
                .toList();
    }

    /** Whether the model fits a type's flights, in a sentence or two. */
    public static String summary(TypeVerdict type) {
        List<ModelCheck> checks = type.errors().checks();
        List<String> failures = checks.stream()
                .filter(check -> check.outcome() == ModelCheck.Outcome.FAILS)
                .map(check -> check.aspect().failure)
                .toList();
        long held = checks.stream()
                .filter(check -> check.outcome() == ModelCheck.Outcome.HOLDS)
                .count();
        String name = type.subfleet().name();
        if (!failures.isEmpty()) {
            return "The model does not fit the " + name + ": " + String.join(", and ", failures)
                    + ". Its intervals are made " + Numbers.fixed(type.errors().widening(), 2) + " times as wide.";
        }
        return held == 0
                ? "The " + name + " has too few flights to check the model against."
                : "The model fits the " + name + "'s flights, in "
                        + (held == checks.size()
                                ? "all " + held + " checks."
                                : held + " of " + checks.size() + " checks. The rest need more flights.");
    }
}

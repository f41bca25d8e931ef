package dev.dragwatch.report.tables;

import dev.dragwatch.advice.CostSettings;
import dev.dragwatch.advice.Savings;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.csv.Column;
import java.util.ArrayList;
import java.util.List;

/** A row of savings.csv: one month, and all the months up to its end. */
public record SavingsRow(Savings month, Savings toDate, CostSettings costs) {
    public static final List<Column<SavingsRow>> COLUMNS = List.of(
            Column.text("month", row -> row.month.month()),
            Column.fixed("saved_fuel_kg", 0, row -> row.month.savedKg()),
            Column.fixed(
                    "saved_cost", 0, row -> row.costs.of(row.month.savedKg()).cost()),
            Column.fixed("open_fuel_kg", 0, row -> row.month.openKg()),
            Column.fixed("open_cost", 0, row -> row.costs.of(row.month.openKg()).cost()),
            Column.text("currency", row -> row.costs.currency()),
            Column.fixed("saved_fuel_kg_to_date", 0, row -> row.toDate.savedKg()),
            Column.fixed("open_fuel_kg_to_date", 0, row -> row.toDate.openKg()));

    /** Oldest first. */
    public static List<SavingsRow> of(Night night) {
        List<SavingsRow> rows = new ArrayList<>();
        for (Savings month : night.savings()) {
            rows.add(new SavingsRow(
                    month, rows.isEmpty() ? month : month.plus(rows.get(rows.size() - 1).toDate), night.costs()));
        }
        return rows;
    }
}

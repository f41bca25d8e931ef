package dev.dragwatch.report.tables;

import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.ItemPenalty;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.csv.Column;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A row of the report known-items.csv. {@code measured} is null until flights with and without the item have told. */
public record ItemRow(KnownItem item, @Nullable Estimate measured) {
    public static final List<Column<ItemRow>> COLUMNS = EstimateColumns.between(
            List.of(
                    Column.text("tail", row -> row.item.tail()),
                    Column.text("item", row -> row.item.item()),
                    Column.text("from", row -> row.item.from()),
                    Column.text("until", row -> row.item.until()),
                    Column.fixed("book_pct", Phrases.PERCENT_DECIMALS, row -> row.item.bookPct())),
            "measured",
            ItemRow::measured,
            List.of(Column.text("planned", row -> row.item.planned() ? "yes" : "no")));

    private static final int SHOWN_DAYS = 90;

    /** The items that last, or ended lately. */
    public static List<ItemRow> of(Night night) {
        return of(night.date(), night.items(), night.tails());
    }

    public static List<ItemRow> of(LocalDate date, List<KnownItem> items, List<TailVerdict> tails) {
        Map<KnownItem, Estimate> measured = new HashMap<>();
        for (TailVerdict tail : tails) {
            for (ItemPenalty penalty : tail.items()) {
                Optional.ofNullable(penalty.measured())
                        .ifPresent(size -> measured.put(penalty.item(), Estimate.of(size)));
            }
        }
        return items.stream()
                .filter(item -> !item.from().isAfter(date)
                        && (item.until() == null
                                || !item.until().plusDays(SHOWN_DAYS).isBefore(date)))
                .map(item -> new ItemRow(item, measured.get(item.unended())))
                .toList();
    }
}

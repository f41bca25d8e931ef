package dev.dragwatch.report.tail;

import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import dev.dragwatch.report.tables.ItemRow;
import java.util.List;
import java.util.Objects;

/** The known items, in a tail's report and in the fleet's. */
public final class ItemSection {
    private ItemSection() {}

    public static void addTo(Document document, List<ItemRow> rows) {
        if (rows.isEmpty()) {
            return;
        }
        Table table = new Table(
                Table.left("Tail", 64),
                Table.left("Item", 130),
                Table.left("From", 52),
                Table.left("Until", 52),
                Table.right("Book", 42),
                Table.right("Measured", 44),
                Table.right("95 % interval", 68),
                Table.left("In the factor", 54));
        for (ItemRow row : rows) {
            KnownItem item = row.item();
            table.row(
                    Phrases.tail(item.tail()),
                    Text.cell(item.item()).lines(3),
                    Text.cell(item.from().toString()),
                    Text.cell(Objects.toString(item.until(), "Open")),
                    Text.figure(Phrases.percent(item.bookPct())),
                    Text.strongFigure(Phrases.percent(row.measured())),
                    Text.figure(Phrases.interval(row.measured())),
                    Text.cell(item.planned() ? "No: planned" : "Yes"));
        }
        document.heading(
                        "Known items",
                        "The table gives each item's stated penalty, and the penalty that flights measured. Drag is raised only if it exceeds the stated one, or stays after the item ends.")
                .add(table);
    }
}

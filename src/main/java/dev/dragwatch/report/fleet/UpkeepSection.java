package dev.dragwatch.report.fleet;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.monitor.WashAdvice;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.ReportFiles;
import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.PageLink;
import dev.dragwatch.report.content.Style;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import dev.dragwatch.report.tables.UpkeepRow;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which airframes and engines are worth washing, and when. */
public final class UpkeepSection {
    private UpkeepSection() {}

    /** The soonest first, and at most so many. */
    public static void addTo(Document document, List<UpkeepRow> rows, int most) {
        if (rows.isEmpty()) {
            return;
        }
        Table table = new Table(
                        Table.left("Tail", 62),
                        Table.left("Wash of", 62),
                        Table.left("Last washed", 54),
                        Table.right("Change in fuel", 42),
                        Table.right("95 % interval", 66),
                        Table.left("If done today, repays by", 62),
                        Table.left("Advice", 150))
                .sortable();
        rows.stream()
                .sorted(Comparator.comparing(UpkeepRow::outcome)
                        .thenComparing(row -> Objects.requireNonNullElse(row.due(), LocalDate.MAX)))
                .limit(most)
                .forEach(row -> table.row(
                        row.tail().isEmpty() ? Text.cell("In store") : Phrases.tail(row.tail()),
                        Block.stack(
                                Text.cell(
                                        row.work() == MaintenanceEvent.Kind.WASH
                                                ? "Airframe"
                                                : row.engine() == 0 ? "Engine" : "Engine " + row.engine()),
                                Text.note(row.serial()).lines(2).linked(PageLink.engine(row.serial()))),
                        Text.cell(Objects.toString(row.last(), "Not logged")),
                        Text.strongFigure(Phrases.percent(change(row))),
                        Text.figure(Phrases.interval(change(row))),
                        Text.cell(Objects.toString(row.breakEven(), row.gain() == null ? Phrases.UNKNOWN : "Never")),
                        Text.of(
                                row.advice() + (row.gain() == null || row.isMeasured() ? "" : " *"),
                                row.outcome() == WashAdvice.Outcome.WASH_NOW ? Style.CELL_STRONG : Style.CELL)));
        document.heading(
                        "Upkeep: what a wash would give back",
                        "The change is in the whole aircraft's fuel, for a wash today, and negative is a saving. It fades as the dirt comes back."
                                + (rows.stream().anyMatch(row -> row.gain() != null && !row.isMeasured())
                                        ? " * " + UpkeepRow.PRIOR
                                        : "")
                                + (rows.size() > most
                                        ? " The soonest " + most + " are here, and all are in " + ReportFiles.UPKEEP
                                                + "."
                                        : ""))
                .add(table);
    }

    private static @Nullable Estimate change(UpkeepRow row) {
        Estimate gain = row.gain();
        return gain == null ? null : gain.negated();
    }
}

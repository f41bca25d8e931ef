package dev.dragwatch.report.tail;

import dev.dragwatch.advice.Inspection;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.input.Names;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Marks;
import dev.dragwatch.report.content.Pen;
import dev.dragwatch.report.content.Style;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A finding's inspections on a page of their own, so that it can go to the hangar alone. */
final class HangarChecklist {
    private HangarChecklist() {}

    static void addTo(Document document, TailVerdict tail, Recommendation finding) {
        document.newPage();
        Block panel = Block.stack(
                3,
                Text.of(tail.tail() + " (" + tail.designator() + "): " + finding.headline(), Style.LEAD)
                        .lines(8),
                Text.body(Phrases.of(finding.priority()) + " priority. " + finding.detail()));
        document.heading("Hangar checklist: " + finding.id()).add(panel.padded(8, 7, Ink.PANEL));
        Table table = new Table(
                Table.left("Done", 24),
                Table.left("Inspect, in this order", 280),
                Table.left("ATA", 56),
                Table.left("What was found", 150));
        for (Inspection step : finding.inspections()) {
            table.row(
                    new Marks.Checkbox().padded(0, 10, null),
                    Text.body((table.size() + 1) + ". " + step.check()).padded(0, 9, null),
                    Text.body(String.join(", ", step.ata())).padded(0, 9, null),
                    Text.EMPTY);
        }
        document.add(table);
        document.add(Block.beside(
                16,
                Stream.of("Inspected by", "Date", "Work order")
                        .map(label -> Text.note(label).padded(0, 14, null).underlined(Pen.FAINT))
                        .toList()));
        document.add(Block.stack(
                        3,
                        Text.body(
                                "Afterwards, add one of these rows to maintenance-events.csv. Put the day on which the work ended in place of YYYY-MM-DD."),
                        Text.note("If something was mended:"),
                        Text.of(row(finding, finding.subject().repair()), Style.STRONG),
                        Text.note("If nothing was found:"),
                        Text.of(row(finding, MaintenanceEvent.Kind.NO_FAULT_FOUND), Style.STRONG))
                .padded(8, 7, Ink.PANEL));
        document.add(
                Text.body(
                        "Flight data cannot name the faulty part: this list is an order to look in. It is advisory and replaces no approved maintenance data. Do all work to the approved manuals."));
    }

    /** What goes ahead of a finding's first action. */
    static String lead(Recommendation finding) {
        return finding.status() == Recommendation.Status.OPEN ? "First action: " : "If the flights show no recovery: ";
    }

    /** The engine is in the note, because the file need not have a column for it. */
    private static String row(Recommendation finding, MaintenanceEvent.Kind work) {
        String engine =
                work == MaintenanceEvent.Kind.ENGINE_REPAIR && finding.engines().size() == 1
                        ? " engine " + finding.engines().get(0)
                        : "";
        return Stream.of(finding.tail(), "YYYY-MM-DD", Names.label(work), finding.id() + engine)
                .map(cell -> cell.matches(".*[,;\"].*") ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
                .collect(Collectors.joining(","));
    }
}

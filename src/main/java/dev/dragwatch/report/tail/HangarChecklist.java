package dev.dragwatch.report.tail;

import dev.dragwatch.advice.Inspection;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.pdf.Block;
import dev.dragwatch.report.pdf.Document;
import dev.dragwatch.report.pdf.Ink;
import dev.dragwatch.report.pdf.Marks;
import dev.dragwatch.report.pdf.Pen;
import dev.dragwatch.report.pdf.Style;
import dev.dragwatch.report.pdf.Table;
import dev.dragwatch.report.pdf.Text;
import java.util.stream.Stream;

/** A finding's inspections on a page of their own, so that it can go to the hangar alone. */
final class HangarChecklist {
    private HangarChecklist() {}

    static void addTo(Document document, TailVerdict tail, Recommendation finding) {
        document.newPage();
        String reference = "Reference " + finding.id() + ". " + Phrases.of(finding.priority()) + " priority, "
                + Phrases.since(finding) + ".";
        String action = finding.status() == Recommendation.Status.OPEN
                ? "First action: " + finding.action()
                : "Work was logged. Use this list only if the finding opens again.";
        Block panel = Block.stack(
                3,
                Text.of(tail.tail() + " (" + tail.designator() + ")", Style.LEAD)
                        .lines(4),
                Text.body(reference).lines(4),
                Text.body(finding.evidence()),
                Text.body(TailReport.size(finding)),
                Text.of(action, Style.STRONG));
        document.heading("Hangar checklist: " + Phrases.finding(finding)).add(panel.padded(8, 7, Ink.PANEL));
        Table table = new Table(
                Table.left("Done", 24),
                Table.left("Inspect, in this order", 280),
                Table.left("ATA", 56),
                Table.left("What was found", 150));
        for (Inspection step : finding.inspections()) {
            table.row(
                    Marks.checkbox().padded(0, 10, null),
                    Text.body((table.size() + 1) + ". " + step.check()).padded(0, 9, null),
                    Text.body(String.join(", ", step.ata())).padded(0, 9, null),
                    Block.EMPTY);
        }
        document.add(table);
        document.add(Block.beside(
                16,
                Stream.of("Inspected by", "Date", "Work order")
                        .map(label -> Text.note(label).padded(0, 14, null).underlined(Pen.FAINT))
                        .toList()));
        document.add(
                Text.body(
                        "Afterwards, add a row to maintenance-events.csv with the tail, the date and the work done, or no-fault-found. The flights that follow will show whether it helped."));
        document.add(
                Text.body(
                        "Flight data cannot name the faulty part: this list is an order to look in. It is advisory and replaces no approved maintenance data. Do all work to the approved manuals."));
    }
}

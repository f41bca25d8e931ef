package dev.dragwatch.report.pages;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.history.audit.ChartedHistory;
import dev.dragwatch.performance.estimate.EngineHealth;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.content.Axis;
import dev.dragwatch.report.content.Chart;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Pen;
import dev.dragwatch.report.content.Style;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import dev.dragwatch.report.fleet.EngineSection;
import dev.dragwatch.report.fleet.UpkeepSection;
import dev.dragwatch.report.tables.EngineRow;
import dev.dragwatch.report.tables.UpkeepRow;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One serial's life across wings. {@code events} are the fleet's work on engines, oldest first. */
record EnginePage(Night night, EngineRow row, List<MaintenanceEvent> events, ChartedHistory history) {
    /** Its time on one wing. {@code until} is null while it lasts. */
    private record Stay(
            MaintenanceEvent installed, @Nullable Instant until) {
        boolean has(Instant time) {
            return time.isAfter(installed.time()) && (until == null || !time.isAfter(until));
        }
    }

    Document document(List<EngineRow> engines, List<UpkeepRow> upkeep) {
        EngineHealth engine = row.engine();
        Document document = new Document(
                "Engine " + engine.serial(),
                Phrases.subtitle(night.simulated(), row.subfleet().name() + "  ·  " + night.date()),
                Phrases.ADVISORY);
        document.add(Text.of(
                (row.isInStore()
                                ? "It is in store."
                                : "It is engine " + engine.position() + " of " + engine.tail() + ".")
                        + (row.finding().isEmpty() ? "" : " It has the finding " + row.finding() + "."),
                Style.LEAD));
        List<Stay> stays = stays();
        chart(document, stays);
        Table wings = new Table(
                Table.left("Tail", 100),
                Table.right("Position", 50),
                Table.left("From", 70),
                Table.left("Until", 70),
                Table.left("Work on it there", 220));
        for (Stay stay : stays) {
            wings.row(
                    Phrases.tail(stay.installed.tail()),
                    Text.figure(String.valueOf(stay.installed.engine())),
                    Text.cell(stay.installed.date().toString()),
                    Text.cell(
                            stay.until == null
                                    ? "Now"
                                    : LocalDate.ofInstant(stay.until, ZoneOffset.UTC)
                                            .toString()),
                    Text.cell(work(stay)
                            .map(job -> Phrases.of(job.kind()) + " on " + job.date() + ".")
                            .collect(Collectors.joining(" "))));
        }
        document.heading("Its wings").add(wings);
        EngineSection.addTo(document, engines, row::equals);
        UpkeepSection.addTo(
                document,
                upkeep.stream()
                        .filter(each -> each.serial().equals(engine.serial()))
                        .toList(),
                Integer.MAX_VALUE);
        return document;
    }

    private List<Stay> stays() {
        List<Stay> stays = new ArrayList<>();
        MaintenanceEvent on = null;
        for (MaintenanceEvent event : events) {
            boolean own = event.serial().equals(row.engine().serial());
            if (event.kind() == MaintenanceEvent.Kind.ENGINE_CHANGE
                    && (own || (on != null && isOnTheWingOf(on, event)))) {
                if (on != null) {
                    stays.add(new Stay(on, event.time()));
                }
                on = own && !event.isOffWing() ? event : null;
            }
        }
        if (on != null) {
            stays.add(new Stay(on, null));
        }
        return stays;
    }

    private static boolean isOnTheWingOf(MaintenanceEvent installed, MaintenanceEvent work) {
        return work.tail().equals(installed.tail()) && (work.engine() == 0 || work.engine() == installed.engine());
    }

    private Stream<MaintenanceEvent> work(Stay stay) {
        return events.stream()
                .filter(event -> event.kind() != MaintenanceEvent.Kind.ENGINE_CHANGE
                        && isOnTheWingOf(stay.installed, event)
                        && stay.has(event.time()));
    }

    private void chart(Document document, List<Stay> stays) {
        Chart chart = new Chart("Its own fuel flow, % from the fleet baseline", 130).including(-1, 1);
        LocalDate first = LocalDate.MAX;
        for (Stay stay : stays) {
            // A level is that of its day's end, so the day of a change belongs to neither engine.
            List<ChartedHistory.DayLevel> levels = history.levels(stay.installed.tail()).stream()
                    .filter(level -> stay.has(level.day()
                                    .atStartOfDay(ZoneOffset.UTC)
                                    .toInstant()
                                    .plusSeconds(1))
                            && stay.has(level.day()
                                    .plusDays(1)
                                    .atStartOfDay(ZoneOffset.UTC)
                                    .toInstant()))
                    .toList();
            if (!levels.isEmpty()) {
                LocalDate from = levels.get(0).day();
                first = from.isBefore(first) ? from : first;
                chart.line(
                                "Level",
                                Pen.MAIN,
                                levels.stream()
                                        .mapToDouble(level -> level.day().toEpochDay() + 1.0)
                                        .toArray(),
                                levels.stream()
                                        .mapToDouble(level -> level.parts().engines()[stay.installed.engine() - 1])
                                        .toArray())
                        .flag("On a wing", Pen.DASHED, (double) from.toEpochDay(), stay.installed.tail());
                work(stay)
                        .filter(job -> !job.date().isBefore(from))
                        .forEach(job -> chart.flag(
                                "Maintenance",
                                Pen.DOTTED,
                                Axis.day(job.time()),
                                job.kind() == MaintenanceEvent.Kind.ENGINE_WASH ? "Wash" : "Repair"));
            }
        }
        document.heading("Its life");
        if (first.equals(LocalDate.MAX)) {
            document.add(Text.body("No flight has measured it yet."));
        } else {
            document.add(Document.Marker.DATE_RANGE).add(chart.across(Axis.dates(first, night.date(), 9)));
        }
    }
}

package dev.dragwatch.report.fleet;

import dev.dragwatch.cruise.Exclusion;
import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.recording.DoubtfulStart;
import dev.dragwatch.report.Agenda;
import dev.dragwatch.report.DataQuality;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.ReportFiles;
import dev.dragwatch.report.TimeShare;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Marks;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import dev.dragwatch.report.text.Numbers;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What data was lost, and why. */
public final class QualitySection {
    private static final int MOST_ROWS = 12;

    private QualitySection() {}

    public static void addTo(Document document, Night night, Agenda agenda, DataQuality quality) {
        document.heading("Data quality");
        if (quality.files() == 0) {
            document.add(Text.body("No files were read under this date."));
        } else {
            Table files = new Table(Table.left("Status", 60), Table.right("Files", 45), Table.left("Meaning", 390));
            for (FlightStatus status : FlightStatus.values()) {
                files.row(Phrases.of(status), Numbers.grouped((double) quality.files(status)), meaning(status));
            }
            document.add(files.whole());
        }
        rejections(document, quality);
        if (!quality.flagged().isEmpty()) {
            Table table = new Table(Table.left("File", 1), Table.left("Reason", 2.2));
            quality.flagged()
                    .forEach(flight -> table.row(
                            Text.cell(flight.file()).lines(4),
                            Text.cell(flight.result().reason()).lines(4)));
            document.heading(
                            "Flagged flights",
                            "The inspect command shows how a file's estimates moved."
                                    + rest(quality.files(FlightStatus.FLAGGED) - table.size()))
                    .add(table);
        }
        if (!quality.misdated().isEmpty()) {
            Table table = new Table(Table.left("File", 1), Table.left("Note", 2.2));
            quality.misdated()
                    .forEach(flight -> table.row(
                            Text.cell(flight.file()).lines(4),
                            Text.cell(DoubtfulStart.among(flight.result().notes())
                                            .orElseThrow())
                                    .lines(4)));
            document.heading(
                            "Doubtful dates",
                            "These flights are not counted where they belong."
                                    + rest(quality.misdatedFiles() - table.size()))
                    .add(table);
        }
        if (!night.deferredFiles().isEmpty()) {
            Table table = new Table(Table.left("File", 1));
            night.deferredFiles().stream()
                    .limit(MOST_ROWS)
                    .forEach(file -> table.row(Text.cell(file).lines(2)));
            int more = night.deferredFiles().size() - table.size();
            document.heading(
                            "Files still being copied",
                            "The next run will read them."
                                    + (more == 0 ? "" : " " + Numbers.grouped(more) + " more are not listed."))
                    .add(table);
        }
        silence(document, night, agenda);
        if (quality.quietSeconds() > 0 || !quality.lostSeconds().isEmpty()) {
            document.heading(
                            "Cruise kept and lost",
                            "Recorded time in this date's flights. A second that breaks several limits counts against one of them.")
                    .add(cruiseTable(quality.quietSeconds(), quality.lostSeconds())
                            .whole());
        }
    }

    private static String meaning(FlightStatus status) {
        return switch (status) {
            case ACCEPTED -> "Used for trends and factors.";
            case FLAGGED -> "Had quiet cruise, but the estimates did not settle. Not used.";
            case NO_CRUISE -> "Had no quiet cruise, as is normal on a short or rough flight. Not used.";
            case DUPLICATE -> "The same flight as another file. Counted once.";
            case REJECTED -> "Could not be used. The reason says what to fix.";
        };
    }

    private static String rest(long files) {
        return files == 0 ? "" : " " + ReportFiles.FLIGHTS + " has " + Numbers.count(files, "more file") + ".";
    }

    private static void rejections(Document document, DataQuality quality) {
        List<DataQuality.Rejections> shown =
                quality.rejections().stream().limit(MOST_ROWS).toList();
        if (!shown.isEmpty()) {
            Table table = new Table(
                    Table.right("Files", 30), Table.left("First such file", 170), Table.left("Its reason", 300));
            shown.forEach(cause -> table.row(
                    Text.strongFigure(Numbers.grouped((double) cause.files())),
                    Text.cell(cause.example().file()).lines(4),
                    Text.cell(cause.example().result().reason()).lines(8)));
            long others = quality.files(FlightStatus.REJECTED)
                    - shown.stream().mapToLong(DataQuality.Rejections::files).sum();
            document.heading(
                            "Rejections by cause",
                            "Files with the same kind of reason are counted together." + rest(others))
                    .add(table);
        }
    }

    private static void silence(Document document, Night night, Agenda agenda) {
        List<TailVerdict> silent = agenda.silent();
        if (!silent.isEmpty()) {
            Table table = new Table(
                    Table.left("Tail", 160),
                    Table.left("Type", 50),
                    Table.left("Last accepted flight", 90),
                    Table.right("Days ago", 50),
                    Table.right("Fuel bias in force", 80));
            for (TailVerdict tail : silent) {
                LocalDate last = Objects.requireNonNullElse(tail.lastFlight(), night.date());
                table.row(
                        Phrases.tail(tail.tail()),
                        Text.cell(tail.designator()).lines(1),
                        Text.cell(last.toString()),
                        Text.figure(Numbers.grouped((double) ChronoUnit.DAYS.between(last, night.date()))),
                        Text.figure(Phrases.factor(tail.factor().biasPct())));
            }
            document.heading(
                            "Tails gone silent",
                            "If one of these is flying, check its recorder and the path of its files.")
                    .add(table);
        }
    }

    private static Table cruiseTable(long keptSeconds, Map<Exclusion, Long> lostSeconds) {
        Table table = new Table(
                Table.left("Time", 150), Table.right("Minutes", 55), Table.right("Share", 45), Table.left("", 240));
        for (TimeShare share : TimeShare.of(keptSeconds, lostSeconds)) {
            table.row(
                    Text.cell(share.title()),
                    Text.figure(Numbers.grouped(share.seconds() / 60)),
                    Text.figure(Numbers.fixed(100 * share.fraction(), 1) + " %"),
                    Marks.bar(share.fraction(), share.ink()));
        }
        return table;
    }
}

package dev.dragwatch.report.inspection;

import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.estimation.FlightResult;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.input.Names;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.Terminal;
import dev.dragwatch.report.TimeShare;
import dev.dragwatch.report.csv.Column;
import dev.dragwatch.report.text.Numbers;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What {@code inspect} prints. The outcome comes last, where it is still on the screen. */
final class InspectionText {
    private static final int WIDTH = 100;
    private static final int MOST_NAMES = 200;
    private final StringBuilder out = new StringBuilder();

    private InspectionText() {}

    static String of(InspectedFlight flight) {
        InspectionText text = new InspectionText();
        text.line(flight.name);
        text.line(flight.identity());
        text.line(flight.format());
        text.table("Channels used", flight.channelColumns(), flight.usedChannels());
        text.names(InspectedFlight.UNUSED, flight.otherChannels());
        text.names(InspectedFlight.ABSENT, flight.absentSignals());
        text.table("Phases", flight.phaseColumns(), flight.phasesFlown());
        if (!flight.tripAndClimb().isEmpty()) {
            text.line("  " + flight.tripAndClimb());
        }
        text.table(
                "Cruise kept and lost",
                List.of(
                        Column.text("Time", TimeShare::title),
                        Column.fixed("Seconds", 0, TimeShare::seconds),
                        Column.text("Limit in job.yaml", share -> flight.limit(share.lostTo()))),
                flight.timeShares());
        text.table("Sensor offsets, against the flight path", InspectedFlight.offsetColumns(), flight.segments);
        text.table("Coefficients: window mean (CV)", coefficientColumns(), flight.segments);
        text.table("Segments", InspectedFlight.segmentColumns(), flight.segments);
        text.outcome(flight.result);
        return text.out.toString();
    }

    private static List<Column<InspectedFlight.Numbered>> coefficientColumns() {
        return Stream.concat(
                        Stream.of(Column.fixed("Segment", 0, InspectedFlight.Numbered::number)),
                        IntStream.range(0, Coefficients.COUNT)
                                .mapToObj(j -> new Column<InspectedFlight.Numbered>(
                                        Coefficients.NAMES.get(j),
                                        true,
                                        each -> Numbers.significant(
                                                        each.result().mean().toArray()[j], 4) + " ("
                                                + Numbers.fixed(
                                                        100 * each.result().cv().toArray()[j], 1) + "%)")))
                .toList();
    }

    private void names(String title, List<String> names) {
        if (!names.isEmpty()) {
            line("");
            line(title + ": " + names.size() + (names.size() > MOST_NAMES ? ", all listed in the PDF" : ""));
            StringBuilder row = new StringBuilder();
            for (String name : names.subList(0, Math.min(names.size(), MOST_NAMES))) {
                if (!row.isEmpty() && row.length() + name.length() > WIDTH) {
                    line(row + ",");
                    row.setLength(0);
                }
                row.append(row.isEmpty() ? "  " : ", ").append(name);
            }
            line(row.toString());
        }
    }

    private void outcome(FlightResult result) {
        line("");
        result.notes().forEach(note -> line("Note: " + note));
        line("Status: " + Names.label(result.status()) + (result.reason().isEmpty() ? "" : ". " + result.reason()));
        CruiseSummary cruise = result.cruise();
        if (cruise != null) {
            line("Cruise: " + cruise.seconds() + " s at " + InspectedFlight.conditions(cruise));
            line("C_L " + Numbers.fixed(cruise.cl(), 5) + ", C_D " + Numbers.fixed(cruise.cd(), 6) + ", fuel flow "
                    + Phrases.percent(100 * cruise.fuelDeviation()) + " against the book model");
        }
    }

    private <T> void table(String title, List<Column<T>> columns, List<T> rows) {
        if (!rows.isEmpty()) {
            line("");
            line(title);
            Terminal.table(columns, rows).lines().forEach(row -> line("  " + row));
        }
    }

    private void line(String text) {
        out.append(Terminal.line(text));
    }
}

package dev.dragwatch.report.inspection;

import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.cruise.Observations;
import dev.dragwatch.cruise.QuietCruise;
import dev.dragwatch.cruise.Segment;
import dev.dragwatch.estimation.EstimatorSettings;
import dev.dragwatch.estimation.FlightResult;
import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.estimation.SegmentAnalysis;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.phases.Timeline;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.Symbols;
import dev.dragwatch.report.TimeShare;
import dev.dragwatch.report.content.Axis;
import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Chart;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Marks;
import dev.dragwatch.report.content.Pen;
import dev.dragwatch.report.content.Style;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import dev.dragwatch.report.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The PDF of {@code inspect}: the outcome and the profile, a page for each segment, and then the channels. */
final class InspectionReport {
    /** A phase is named on the chart if it is as long as one of this many. */
    private static final int LABELS = 20;

    private static final String MINUTES = "Minutes into the recording";
    private final InspectedFlight inspected;
    private final Document document;

    private InspectionReport(boolean simulated, InspectedFlight inspected) {
        this.inspected = inspected;
        document = new Document("Flight inspection", Phrases.subtitle(simulated, inspected.name), Phrases.ADVISORY);
    }

    static Document of(boolean simulated, InspectedFlight inspected) {
        InspectionReport report = new InspectionReport(simulated, inspected);
        // A cruise report has one moment, and nothing to plot.
        Flight flight = inspected.reading.report() == null ? inspected.reading.flight() : null;
        report.outcome();
        if (flight != null) {
            report.profile(flight);
            report.phases(flight);
        }
        report.segmentTables();
        inspected.segments.forEach(report::segment);
        report.channels();
        if (flight != null) {
            report.document.heading(
                    "Signals",
                    "As the estimator gets them: in plain units, at 1 Hz, with invalid samples left out. Time is in minutes, and quiet cruise is shaded.");
            report.document.grid(3, SignalCharts.all(flight, inspected.cruise));
        }
        report.otherChannels();
        report.absentSignals();
        return report.document;
    }

    private void outcome() {
        FlightResult result = inspected.result;
        Style lead = Style.LEAD.in(result.status() == FlightStatus.REJECTED ? Ink.ALERT : Ink.TEXT);
        document.add(Block.stack(
                3,
                Text.of(headline(result), lead),
                Text.of(result.reason(), Style.STRONG),
                Text.body(inspected.identity() + ". " + inspected.format() + ".")));
        CruiseSummary cruise = result.cruise();
        if (cruise != null) {
            document.add(Block.beside(
                    8,
                    Marks.tile(
                            "Fuel flow against the book",
                            Phrases.percent(100 * cruise.fuelDeviation()),
                            "A generic book: compare with the type's other flights",
                            Ink.NAVY),
                    Marks.tile(
                            "Lift coefficient C_L",
                            Numbers.fixed(cruise.cl(), 5),
                            "Lift over drag " + Numbers.fixed(cruise.cl() / cruise.cd(), 1),
                            Ink.NAVY),
                    Marks.tile(
                            "Drag coefficient C_D",
                            Numbers.fixed(cruise.cd(), 6),
                            "At the book's fuel consumption",
                            Ink.NAVY),
                    Marks.tile(
                            "Cruise used",
                            Numbers.grouped(cruise.seconds()) + " s",
                            InspectedFlight.conditions(cruise),
                            Ink.NAVY)));
        }
        result.notes().forEach(note -> document.add(Text.note(note)));
    }

    private static String headline(FlightResult result) {
        String climb = result.measurements().climb() == null ? "" : " A run would use its climb.";
        return switch (result.status()) {
            case ACCEPTED -> "Accepted: a run would use this flight.";
            case FLAGGED -> "Flagged: the estimates did not settle." + climb;
            case NO_CRUISE -> "No quiet cruise to estimate from." + climb;
            case DUPLICATE, REJECTED -> "Rejected: a run could not use this file.";
        };
    }

    private void profile(Flight flight) {
        QuietCruise cruise = inspected.cruise;
        if (cruise == null) {
            return;
        }
        Chart chart = SignalCharts.of(flight, cruise, "Pressure altitude", List.of(Signal.PRESSURE_ALTITUDE), 105, 10)
                .xLabel(MINUTES);
        for (int i = 0; i < cruise.segments().size(); i++) {
            Segment segment = cruise.segments().get(i);
            chart.label((segment.start() + segment.end()) / 120.0, String.valueOf(i + 1));
        }
        Axis time = SignalCharts.minutes(flight, 6);
        Table table = new Table(
                Table.left("Time", 135),
                Table.right("Seconds", 36),
                Table.left("Limit in job.yaml", 100),
                new Table.Heading(new Marks.Scale(time).padded(6, 0, null), 220, false));
        for (TimeShare share : inspected.timeShares()) {
            Block timeline =
                    Marks.timeline(flight.seconds(), at -> cruise.exclusions()[at] == share.lostTo(), share.ink());
            table.row(
                    Text.cell(share.title()),
                    Text.figure(Numbers.grouped(share.seconds())),
                    Text.note(inspected.limit(share.lostTo())),
                    timeline.padded(6, 0, null));
        }
        document.heading(
                        "Cruise kept and dropped",
                        "Segments of quiet cruise are shaded. The bars show in which minutes each limit was broken; each second counts against one limit.")
                .add(chart)
                .add(table);
    }

    private void phases(Flight flight) {
        if (inspected.phases.isEmpty()) {
            return;
        }
        Chart chart = SignalCharts.of(
                        flight,
                        IntStream.iterate(0, i -> i < inspected.phases.size(), i -> i + 2)
                                .mapToObj(i -> inspected.phases.get(i).time())
                                .toList(),
                        "Pressure altitude",
                        List.of(Signal.PRESSURE_ALTITUDE),
                        70,
                        10)
                .xLabel(MINUTES)
                .headroom();
        for (Timeline.Stretch stretch : inspected.phases) {
            Segment time = stretch.time();

            if (time.seconds() * LABELS > flight.seconds()) {
                chart.label((time.start() + time.end()) / 120.0, Phrases.of(stretch.phase()));
            }
        }
        document.heading(
                        "Phases",
                        "A phase that is not recorded from its start to its end has no time or fuel. "
                                + inspected.tripAndClimb())
                .add(chart)
                .add(Table.of(inspected.phaseColumns(), inspected.phasesFlown(), 90, 260, 60, 60)
                        .whole());
    }

    private void segmentTables() {
        if (!inspected.segments.isEmpty()) {
            boolean removed = inspected.analyser.settings().preset() == EstimatorSettings.Preset.OPERATIONAL;
            document.heading("Segments")
                    .add(Table.of(InspectedFlight.segmentColumns(), inspected.segments, 36, 40, 40, 50, 50, 80, 180));
            document.heading(
                            "Sensor offsets",
                            "Each sensor's reading less the flight path's value. "
                                    + (removed
                                            ? "Offsets are removed before estimation."
                                            : "The paper preset leaves them in.")
                                    + " A blank is a sensor that was not used.")
                    .add(Table.of(InspectedFlight.offsetColumns(), inspected.segments, 36, 110, 110, 110, 110));
        }
    }

    private void channels() {
        if (!inspected.segments.isEmpty()) {
            document.newPage();
        }
        if (!inspected.usedChannels().isEmpty()) {
            document.heading(
                            "Channels used",
                            "The median is in the unit that the channel was read in. A median that cannot be right shows a wrong unit or scale. Where several channels make one signal, it is that signal's, in the first row.")
                    .add(Table.of(inspected.channelColumns(), inspected.usedChannels(), 95, 105, 38, 26, 34, 58, 130));
        }
    }

    private void otherChannels() {
        List<String> others = inspected.otherChannels();
        if (!others.isEmpty()) {
            document.heading(
                    InspectedFlight.UNUSED,
                    Numbers.count(others.size(), "channel")
                            + ". To use one, name it in a map in jobs-config/recorders/.");
            int across = others.stream().allMatch(name -> name.length() <= 12) ? 8 : 3;
            document.grid(
                    across,
                    1,
                    others.stream().map(name -> Text.cell(name).lines(2)).toList());
        }
    }

    private void absentSignals() {
        if (!inspected.absentSignals().isEmpty()) {
            document.heading(
                            InspectedFlight.ABSENT,
                            "By their names in a recorder map. Most are optional, or are worked out from others; a rejection names those that are needed.")
                    .add(Text.cell(String.join(", ", inspected.absentSignals())));
        }
    }

    private void segment(InspectedFlight.Numbered numbered) {
        SegmentAnalysis analysis = numbered.analysis();
        Segment segment = numbered.result().segment();
        double[] time = IntStream.range(segment.start(), segment.end())
                .mapToDouble(second -> second / 60.0)
                .toArray();
        List<Chart> charts = new ArrayList<>();
        for (int j = 0; j < Coefficients.COUNT; j++) {
            double mean = numbered.result().mean().toArray()[j];
            double limit = inspected.analyser.settings().cvLimits().toArray()[j];
            boolean failed = analysis.convergence().unsettled().contains(Coefficients.NAMES.get(j));
            String cv = Numbers.fixed(100 * numbered.result().cv().toArray()[j], 2);
            String figures = "Mean " + Numbers.significant(mean, 4) + ", CV " + cv + " % (limit "
                    + Numbers.fixed(100 * limit, 1) + " %)";
            Segment window = analysis.window();
            charts.add(new Chart(Symbols.full(j) + (failed ? ": NOT SETTLED" : ""), 72)
                    .remark(Double.isFinite(mean) ? figures : "The estimate ran off.")
                    .span("Window", Ink.BAND, window.start() / 60.0, window.end() / 60.0)
                    .level("Window mean", Pen.DASHED, mean)
                    // Without this, a coefficient that is steady to five digits would fill its chart with noise.
                    .including(mean * (1 - Math.min(limit, 0.1)), mean * (1 + Math.min(limit, 0.1)))
                    .line("Estimate", Pen.THIN, time, analysis.trace().values()[j])
                    .legend(j == Coefficients.COUNT - 2));
        }
        document.newPage();
        document.heading(
                        "Segment " + numbered.number() + ": CV gate " + numbered.verdict(),
                        "Seconds " + Numbers.grouped(segment.start()) + " to " + Numbers.grouped(segment.end())
                                + "; the charts are in minutes. A segment fixes C_L and drag times fuel consumption. How they are shared among the six coefficients comes from the starting values. Measured accelerations are as the estimator got them, after any calibration.")
                .grid(2, charts);
        Observations seen = analysis.calibration().observations();
        Residuals residuals =
                Residuals.of(seen, analysis.tuning().model(), numbered.result().mean());
        document.grid(2, residuals.charts(time, MINUTES, 72));
    }
}

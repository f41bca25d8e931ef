package dev.dragwatch.report.inspection;

import dev.dragwatch.aero.Units;
import dev.dragwatch.cruise.CruiseFinder;
import dev.dragwatch.cruise.CruiseLimits;
import dev.dragwatch.cruise.Exclusion;
import dev.dragwatch.cruise.QuietCruise;
import dev.dragwatch.cruise.Segment;
import dev.dragwatch.estimation.FlightAnalyser;
import dev.dragwatch.estimation.FlightAnalysis;
import dev.dragwatch.estimation.FlightResult;
import dev.dragwatch.estimation.SegmentAnalysis;
import dev.dragwatch.estimation.SegmentResult;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.input.Names;
import dev.dragwatch.phases.ClimbSummary;
import dev.dragwatch.phases.Phase;
import dev.dragwatch.phases.Timeline;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Reading;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.mapping.ChannelUse;
import dev.dragwatch.recording.mapping.SignalRule;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.ReportFiles;
import dev.dragwatch.report.TimeShare;
import dev.dragwatch.report.csv.Column;
import dev.dragwatch.report.pdf.PaperSize;
import dev.dragwatch.report.text.Numbers;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;

/** One file taken as far through the method as it will go, with the facts and tables that the terminal and the PDF share. */
public final class InspectedFlight {
    static final String UNUSED = "Channels not used";
    static final String ABSENT = "Signals that no channel gives";

    final String name;
    final Reading reading;
    final FlightAnalyser analyser;
    final FlightResult result;
    final List<Numbered> segments;
    final List<Timeline.Stretch> phases;
    /** Null when the file lacks what the search for cruise needs. */
    final @Nullable QuietCruise cruise;

    /** A segment and its place in the flight, from 1. */
    record Numbered(int number, SegmentAnalysis analysis) {
        SegmentResult result() {
            return analysis.result();
        }

        String verdict() {
            List<String> unsettled = analysis.convergence().unsettled();
            return result().converged()
                    ? "passed"
                    : unsettled.isEmpty()
                            ? "failed: negative drag or thrust"
                            : "failed: " + String.join(", ", unsettled);
        }
    }

    public InspectedFlight(String name, Reading reading, FlightAnalyser analyser) {
        this.name = name;
        this.reading = reading;
        this.analyser = analyser;
        Flight flight = reading.flight();
        Aircraft aircraft = reading.aircraft();
        if (reading.rejection() == null && reading.report() == null && flight != null && aircraft != null) {
            FlightAnalysis analysis = analyser.analyse(flight, aircraft.type());
            result = analysis.result().withNotesFirst(reading.notes());
            cruise = analysis.cruise();
            phases = analysis.timeline().stretches();
            segments = IntStream.range(0, analysis.segments().size())
                    .mapToObj(i -> new Numbered(i + 1, analysis.segments().get(i)))
                    .toList();
        } else {
            result = analyser.result(reading);
            cruise = flight != null
                            && reading.report() == null
                            && Signal.ESSENTIAL.stream().allMatch(flight::has)
                    ? CruiseFinder.find(flight, limits())
                    : null;
            segments = List.of();
            phases = List.of();
        }
    }

    /** The default name of a recording's PDF. */
    public static String pdfName(String recording) {
        return ReportFiles.safe(recording) + ".pdf";
    }

    /** The summary for a terminal. */
    public String text() {
        return InspectionText.of(this);
    }

    public void writePdf(PaperSize paper, boolean simulated, Path file) throws IOException {
        paper.print(InspectionReport.of(simulated, this), file);
    }

    String identity() {
        Aircraft aircraft = reading.aircraft();
        Flight flight = reading.flight();
        return (aircraft != null
                        ? aircraft.tail() + " (" + aircraft.designator() + ")"
                        : reading.tail() == null ? "Tail unknown" : reading.tail() + " (not in fleet.csv)")
                + ", start " + Objects.toString(reading.start(), "unknown")
                + (flight == null || reading.report() != null
                        ? ""
                        : ", " + Numbers.fixed(flight.seconds() / 60.0, 0) + " min");
    }

    String format() {
        return (reading.layout().isEmpty() ? "Layout unknown" : reading.layout()) + ", "
                + (reading.recorder().isEmpty()
                        ? "no recorder map"
                        : (reading.layout().endsWith("message") ? "layout " : "recorder map ") + reading.recorder());
    }

    static String conditions(CruiseSummary cruise) {
        return DisplayUnit.of(Signal.PRESSURE_ALTITUDE).print(cruise.pressureAltitude()) + ", Mach "
                + DisplayUnit.of(Signal.MACH).print(cruise.mach()) + ", "
                + DisplayUnit.of(Signal.STATIC_TEMPERATURE).print(cruise.temperature()) + ", "
                + DisplayUnit.of(Signal.GROSS_MASS).print(cruise.mass());
    }

    List<ChannelUse> usedChannels() {
        return reading.channels().stream()
                .filter(channel -> channel.signal() != null)
                .toList();
    }

    List<String> otherChannels() {
        return reading.channels().stream()
                .filter(channel -> channel.signal() == null)
                .map(ChannelUse::name)
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
    }

    /** What a map could still name. Nothing for a file whose channels could not be listed. */
    List<String> absentSignals() {
        Set<Signal> absent = reading.channels().isEmpty()
                ? EnumSet.noneOf(Signal.class)
                : EnumSet.complementOf(EnumSet.of(Signal.NORMAL_ACCELERATION_VARIANCE, Signal.ENGINE_OUT));
        Signal.CLOCK.forEach(absent::remove);
        Aircraft aircraft = reading.aircraft();
        boolean propellers = aircraft != null && aircraft.type().hasPropellers();
        Stream.of(
                        propellers ? Signal.FAN_SPEEDS : Signal.TORQUES,
                        propellers ? Signal.PRESSURE_RATIOS : Signal.PROPELLER_SPEEDS,
                        reading.report() == null ? Signal.REPORTED : List.<Signal>of())
                .flatMap(List::stream)
                .forEach(absent::remove);
        usedChannels().forEach(channel -> absent.remove(channel.signal()));
        return absent.stream().map(Names::label).toList();
    }

    List<Column<ChannelUse>> channelColumns() {
        return List.of(
                Column.text("Channel", ChannelUse::name),
                Column.<Signal>text("Read as", Names::label).of(ChannelUse::signal),
                Column.text("Unit", ChannelUse::unit),
                new Column<>(
                        "Hz",
                        true,
                        channel -> Numbers.fixed(channel.rateHz(), 3).replaceFirst("\\.?0+$", "")),
                Column.fixed("Valid, %", 1, channel -> 100 * channel.validFraction()),
                new Column<>("Median", true, this::median),
                Column.text("Remark", ChannelUse::remark));
    }

    /** In the unit beside it. A volume has become a mass, and is shown as one. */
    private String median(ChannelUse channel) {
        Signal signal = Objects.requireNonNull(channel.signal());
        List<ChannelUse> sources = usedChannels().stream()
                .filter(other -> other.signal() == signal && (other.validFraction() > 0 || reading.report() != null))
                .toList();
        if (sources.indexOf(channel) != 0) {
            return "";
        }
        Flight flight = reading.flight();
        double median = flight == null || !flight.has(signal) ? Double.NaN : new Median().evaluate(flight.get(signal));
        return Double.isNaN(median)
                ? ""
                : SignalRule.of(signal)
                        .quantity()
                        .unit(channel.unit())
                        .filter(unit -> !unit.byVolume())
                        .map(DisplayUnit.of(signal)::in)
                        .orElse(DisplayUnit.of(signal))
                        .print(median);
    }

    /** Those that it has any part of. */
    List<Phase> phasesFlown() {
        return phases.stream().map(Timeline.Stretch::phase).distinct().sorted().toList();
    }

    List<Column<Phase>> phaseColumns() {
        return List.of(
                Column.text("Phase", Phrases::of),
                Column.text(
                        "From and to, s",
                        phase -> new Timeline(phases)
                                .of(phase).stream()
                                        .map(time -> time.start() + " to " + time.end())
                                        .collect(Collectors.joining(", "))),
                Column.fixed("Seconds", 0, result.trip()::secondsOf),
                Column.fixed("Fuel, kg", 0, result.trip()::fuelOf));
    }

    /** Blank where neither is known. */
    String tripAndClimb() {
        ClimbSummary climb = result.measurements().climb();
        return ((Double.isNaN(result.trip().fuel())
                                ? ""
                                : "Trip fuel: " + Numbers.grouped(result.trip().fuel()) + " kg. ")
                        + (climb == null
                                ? ""
                                : "Clean climb: " + climb.seconds() + " s, fuel "
                                        + Phrases.percent(100 * climb.fuelDeviation()) + " against the book model."))
                .strip();
    }

    static List<Column<Numbered>> segmentColumns() {
        return List.of(
                Column.fixed("Segment", 0, Numbered::number),
                Column.fixed("From, s", 0, each -> each.result().segment().start()),
                Column.fixed("To, s", 0, each -> each.result().segment().end()),
                Column.fixed("C_L", 5, each -> each.result().cl()),
                Column.fixed("C_D", 6, each -> each.result().cd()),
                Column.fixed(
                        "Fuel over book, %",
                        Phrases.PERCENT_DECIMALS, each -> 100 * each.result().fuelDeviation()),
                Column.text("CV gate", Numbered::verdict));
    }

    static List<Column<Numbered>> offsetColumns() {
        return List.of(
                Column.fixed("Segment", 0, Numbered::number),
                Column.fixed(
                        "Longitudinal, g",
                        4,
                        each -> each.analysis().calibration().longitudinalOffset() / Units.G),
                Column.fixed(
                        "Normal, g", 4, each -> each.analysis().calibration().normalOffset() / Units.G),
                Column.fixed(
                        "Vanes, °", 2, each -> each.analysis().calibration().vaneOffset() / Units.DEGREE),
                Column.fixed(
                        "Left less right vane, °",
                        2,
                        each -> each.analysis().calibration().vaneSplit() / Units.DEGREE));
    }

    /** The time kept first, and then the time lost to each limit, most first. */
    List<TimeShare> timeShares() {
        return cruise == null
                ? List.of()
                : TimeShare.of(
                        cruise.segments().stream().mapToLong(Segment::seconds).sum(), cruise.lostSeconds());
    }

    /** The setting behind a loss of time. */
    String limit(@Nullable Exclusion exclusion) {
        if (exclusion == null) {
            return "";
        }
        CruiseLimits limits = limits();
        return switch (exclusion) {
            case LOW -> setting("min-altitude-ft", limits.minAltitudeFt());
            case ALTITUDE -> setting("altitude-range-ft", limits.altitudeRangeFt());
            case ROLL -> setting("max-roll-deg", limits.maxRollDeg());
            case TURBULENCE -> setting("max-vertical-sd-g", limits.maxVerticalSdG());
            case MACH -> setting("mach-range", limits.machRange());
            case GROUND_SPEED -> setting("ground-speed-range-kt", limits.groundSpeedRangeKt());
            case N1, TORQUE -> setting("n1-range-pct", limits.n1RangePct());
            case SHORT -> setting("min-segment-s", limits.minSegmentS());
            case ENGINE_OUT, MISSING_DATA, GEAR, NAVIGATION, HOLD, ANTI_ICE, FLAPS, SPEED_BRAKE -> "";
        };
    }

    private CruiseLimits limits() {
        Aircraft aircraft = reading.aircraft();
        return aircraft == null ? analyser.limits() : analyser.limits().of(aircraft.type());
    }

    private static String setting(String key, double value) {
        return key + ": " + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}

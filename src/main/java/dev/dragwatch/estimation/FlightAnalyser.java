package dev.dragwatch.estimation;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.BookModel;
import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.aero.ForceModel;
import dev.dragwatch.aero.Units;
import dev.dragwatch.cruise.Calibration;
import dev.dragwatch.cruise.Calibrator;
import dev.dragwatch.cruise.CruiseFinder;
import dev.dragwatch.cruise.CruiseLimits;
import dev.dragwatch.cruise.Exclusion;
import dev.dragwatch.cruise.FuelBalance;
import dev.dragwatch.cruise.QuietCruise;
import dev.dragwatch.cruise.Segment;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.estimation.measurement.Measurements;
import dev.dragwatch.phases.ClimbMeter;
import dev.dragwatch.phases.IdleMeter;
import dev.dragwatch.phases.Phase;
import dev.dragwatch.phases.Timeline;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.MapDoubt;
import dev.dragwatch.recording.Reading;
import dev.dragwatch.recording.Signal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Takes a flight through the whole method: quiet cruise, calibration, estimation, the gate, the reduction, and the other phases. */
public record FlightAnalyser(CruiseLimits limits, EstimatorSettings settings) {

    /** The flight must have the signals that a {@link dev.dragwatch.recording.Reading} without a rejection has. */
    public FlightAnalysis analyse(Flight flight, AircraftType type) {
        QuietCruise cruise = CruiseFinder.find(flight, limits.of(type));
        Calibrator calibrator = new Calibrator(flight);
        List<SegmentAnalysis> segments = cruise.segments().stream()
                .map(segment -> estimate(flight, type, calibrator, segment))
                .toList();
        List<SegmentAnalysis> converged = segments.stream()
                .filter(segment -> segment.result().converged())
                .toList();
        Map<Exclusion, Integer> lost = cruise.lostSeconds();
        FlightStatus status = FlightStatus.ACCEPTED;
        String reason = "";
        if (segments.isEmpty()) {
            status = FlightStatus.NO_CRUISE;
            reason = Explanations.noCruise(flight, lost, limits.of(type));
        } else if (converged.isEmpty()) {
            status = FlightStatus.FLAGGED;
            reason = Explanations.flagged(segments, settings);
        }
        CruiseSummary summary = converged.isEmpty()
                ? null
                : new Reduction(flight, converged).summary(type, FuelBalance.mismatch(flight, cruise));
        List<SegmentResult> results =
                segments.stream().map(SegmentAnalysis::result).toList();
        List<String> notes = Stream.concat(
                        Explanations.standIns(segments).stream(),
                        MapDoubt.offLevel(
                                flight,
                                cruise.segments().stream()
                                        .mapToDouble(segment -> segment.mean(flight, Signal.PRESSURE_ALTITUDE))
                                        .toArray())
                                .stream())
                .toList();
        Timeline timeline = Timeline.of(flight);
        Measurements measurements = Measurements.of(
                summary,
                ClimbMeter.measure(flight, timeline, type).orElse(null),
                IdleMeter.measure(flight, timeline, Phase.TAXI, type).orElse(null),
                IdleMeter.measure(flight, timeline, Phase.DESCENT, type).orElse(null));
        FlightResult result = new FlightResult(
                status, reason, notes, FuelBalance.burnt(flight), lost, results, timeline.trip(flight), measurements);
        return new FlightAnalysis(timeline, cruise, segments, result);
    }

    /** With the reader's notes, or its rejection. */
    public FlightResult result(Reading reading) {
        if (reading.rejection() != null) {
            return FlightResult.rejected(reading.rejection()).withNotesFirst(reading.notes());
        }
        Flight flight = Objects.requireNonNull(reading.flight());
        AircraftType type = Objects.requireNonNull(reading.aircraft()).type();
        return (reading.report() == null
                        ? analyse(flight, type).result()
                        : new ReportAnalyser(limits.of(type), type, flight).result(reading.report()))
                .withNotesFirst(reading.notes());
    }

    private SegmentAnalysis estimate(Flight flight, AircraftType type, Calibrator calibrator, Segment segment) {
        boolean paper = settings.preset() == EstimatorSettings.Preset.PAPER;
        Segment last = settings.window(segment.seconds());
        Segment window = new Segment(segment.start() + last.start(), segment.end());
        // The estimate lags its input by the gain's time constant.
        int calibrateFrom = Math.max(0, last.start() - (int) settings.timeConstantS());
        Calibration calibration = paper ? calibrator.asRecorded(segment) : calibrator.calibrate(segment, calibrateFrom);
        ForceModel.State state = calibration.observations().meanState(last);
        Air air = Reduction.air(flight, window);
        Tuning tuning = Tuning.of(settings, type, air, state);
        Trace trace = (paper ? Estimator.literal() : Estimator.fast()).run(calibration.observations(), tuning);
        Convergence convergence = Convergence.of(trace, settings);

        Coefficients mean = convergence.mean();
        double cl = mean.lift(state.alpha(), state.mach());
        double deviation = fuelDeviation(
                type, air, calibration.gravity(), state, tuning.model().forces(mean, state));
        boolean converged = convergence.converged() && Double.isFinite(deviation);
        SegmentResult result =
                new SegmentResult(segment, converged, mean, convergence.cv(), cl, mean.drag(cl), deviation);
        return new SegmentAnalysis(calibration, tuning, trace, convergence, window, air, state, result);
    }

    private static double fuelDeviation(
            AircraftType type, Air air, double gravity, ForceModel.State state, ForceModel.Forces forces) {
        double excess = forces.thrust() * Math.cos(state.alpha() + type.thrustAngle()) - forces.drag();
        return forces.drag() > 0 && forces.thrust() > 0
                ? BookModel.of(type).fuelDeviation(air, state.mass() * gravity / Units.G, excess, state.fuelFlow())
                : Double.NaN;
    }
}

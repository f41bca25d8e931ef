package dev.dragwatch.estimation;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.cruise.Segment;
import dev.dragwatch.cruise.Wind;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.estimation.measurement.EngineSummary;
import dev.dragwatch.estimation.measurement.SensorSummary;
import dev.dragwatch.estimation.measurement.Witnesses;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Signal;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Reduces a flight's converged segments to one summary, each weighted by its length. */
record Reduction(Flight flight, List<SegmentAnalysis> segments) {
    static Air air(Flight flight, Segment part) {
        return Air.at(
                part.mean(flight, Signal.PRESSURE_ALTITUDE),
                part.mean(flight, Signal.STATIC_TEMPERATURE),
                part.mean(flight, Signal.MACH));
    }

    CruiseSummary summary(AircraftType type, double fuelMismatch) {
        return new CruiseSummary(
                segments.stream()
                        .mapToInt(each -> each.result().segment().seconds())
                        .sum(),
                mean(each -> each.window().mean(flight, Signal.PRESSURE_ALTITUDE)),
                mean(each -> each.air().mach()),
                mean(each -> each.air().temperature()),
                mean(each -> each.state().mass()),
                mean(each -> each.result().cl()),
                mean(each -> each.result().cd()),
                mean(each -> each.state().fuelFlow()),
                mean(each -> each.result().fuelDeviation()),
                engines(type),
                new SensorSummary(
                        mean(each -> each.calibration().longitudinalOffset()),
                        mean(each -> each.calibration().normalOffset()),
                        mean(each -> each.calibration().vaneOffset()),
                        mean(each -> each.calibration().vaneSplit()),
                        fuelMismatch),
                new Witnesses(
                        mean(each -> each.calibration().gravity()),
                        // The angle belongs to the lift of the same segments, so all must have it.
                        segments.stream().allMatch(each -> each.calibration().alphaFromPitch())
                                ? mean(each -> each.state().alpha())
                                : Double.NaN,
                        mean(each -> each.window().mean(flight, Signal.STABILISER)),
                        mean(each -> each.window().mean(flight, Signal.AILERON)),
                        mean(each -> each.window().mean(flight, Signal.RUDDER)),
                        wind(),
                        RouteEnds.of(flight)));
    }

    /** The mean of the segments' winds as vectors, along and across the mean heading. */
    private Wind wind() {
        double heading = Math.atan2(
                mean(each -> Math.sin(each.calibration().wind().heading())),
                mean(each -> Math.cos(each.calibration().wind().heading())));
        return new Wind(
                mean(each -> each.calibration().wind().towards(heading)),
                mean(each -> each.calibration().wind().towards(heading + Math.PI / 2)),
                heading);
    }

    private List<EngineSummary> engines(AircraftType type) {
        List<EngineSummary> engines = IntStream.range(0, type.engines())
                .mapToObj(engine -> engine(type, engine))
                .toList();
        return engines.stream().allMatch(engine -> engine.correctedFuelFlow() > 0) ? engines : List.of();
    }

    private EngineSummary engine(AircraftType type, int engine) {
        IdentityHashMap<SegmentAnalysis, EngineSummary> bySegment = new IdentityHashMap<>();
        segments.forEach(each -> bySegment.put(
                each,
                EngineSummary.of(
                        type, engine, each.air(), signal -> each.window().mean(flight, signal))));
        ToDoubleFunction<ToDoubleFunction<EngineSummary>> mean =
                value -> geometricMean(each -> value.applyAsDouble(bySegment.get(each)));
        return new EngineSummary(
                mean.applyAsDouble(EngineSummary::correctedFuelFlow),
                mean.applyAsDouble(EngineSummary::correctedN1),
                mean.applyAsDouble(EngineSummary::epr),
                mean.applyAsDouble(EngineSummary::correctedEgt),
                mean.applyAsDouble(EngineSummary::correctedPower));
    }

    /** NaN when any segment lacks the value: an engine's fan speed and fuel flow must come from the same seconds. */
    private double geometricMean(ToDoubleFunction<SegmentAnalysis> value) {
        for (SegmentAnalysis each : segments) {
            if (!(value.applyAsDouble(each) > 0)) {
                return Double.NaN;
            }
        }
        return Math.exp(mean(each -> Math.log(value.applyAsDouble(each))));
    }

    private double mean(ToDoubleFunction<SegmentAnalysis> value) {
        double sum = 0;
        double seconds = 0;
        for (SegmentAnalysis each : segments) {
            double one = value.applyAsDouble(each);
            if (!Double.isNaN(one)) {
                sum += one * each.window().seconds();
                seconds += each.window().seconds();
            }
        }
        return sum / seconds;
    }
}

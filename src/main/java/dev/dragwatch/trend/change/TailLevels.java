package dev.dragwatch.trend.change;

import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.Measure;
import dev.dragwatch.trend.PowerGauge;
import dev.dragwatch.trend.Projection;
import dev.dragwatch.trend.cause.FaultMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a tail stands against its fleet's baseline: with the fleet's changes and its own unlisted weight, and without
 * its routes or what a wrong reading adds.
 *
 * @param airframe null without a gauge of the engines' work, as is {@code engine}
 * @param engines each in its own fuel flow
 * @param samplingError the part of the airframe's error, or of the total's, that a few more flights would shrink
 */
public record TailLevels(
        Measure fuel,
        @Nullable Measure airframe,
        @Nullable Measure engine,
        List<Measure> engines,
        double samplingError) {
    // How far sound air data may be out, by one standard deviation. No number of flights averages that away.
    private static final double USUAL_MACH_ERROR = 0.0005;
    private static final double USUAL_TEMPERATURE_ERROR = 0.3;

    /** Empty until each part has a flight. {@code active} has the changes of the tail's active findings. */
    public static Optional<TailLevels> of(
            Detectors detectors, List<DetectedChange> active, PowerGauge gauge, FleetDay day) {
        Level zero = day.zero(gauge).orElse(null);
        List<Measure> parts = new ArrayList<>();
        double sampling = 0;
        for (Channel channel : Channel.partsOfFuel(gauge, day.engines())) {
            LevelTracker tracker = detectors.of(channel);
            Level level = tracker.level();
            Level difference = level == null || zero == null ? null : level.minus(zero);
            if (difference == null || !difference.has(channel)) {
                return Optional.empty();
            }
            Measure part = day.model().measure(Projection.of(channel), difference);
            if (parts.isEmpty()) {
                sampling = day.model()
                        .measure(Projection.of(channel), difference.withOwnErrorsOnly())
                        .error();
            }
            for (DetectedChange change : active) {
                // A wrong reading is taken out of the level, and damage that the level has yet to take in is added.
                double share = change.mode.kind().falsifiesFuel()
                        ? -change.shareOf(tracker)
                        : change.mode.kind().isDamage() && change.outcome() == DetectedChange.Outcome.REMAINS
                                ? 1 - change.shareOf(tracker)
                                : 0;
                part = part.plus(change.size()
                        .times(share * day.signatures().of(change.mode, gauge).effect()[channel.index]));
            }
            parts.add(part);
        }
        Measure calibration = calibration(Channel.FUEL, gauge, day);
        if (gauge == PowerGauge.NONE) {
            return Optional.of(new TailLevels(parts.get(0).plus(calibration), null, null, List.of(), sampling));
        }
        List<Measure> engines = parts.subList(1, parts.size());
        Measure engine = Measure.ofEngines(engines, engines.size());
        Measure ofEngine = calibration(Channel.FLOW_1, gauge, day);
        return Optional.of(new TailLevels(
                parts.get(0).plus(engine).plus(calibration),
                parts.get(0).plus(calibration(Channel.AIRFRAME, gauge, day)),
                engine.plus(ofEngine),
                engines.stream().map(ofEngine::plus).toList(),
                sampling));
    }

    private static Measure calibration(Channel channel, PowerGauge gauge, FleetDay day) {
        return new Measure(
                0,
                StrictMath.hypot(
                        USUAL_MACH_ERROR
                                * day.signatures()
                                        .of(FaultMode.of(FaultMode.Kind.AIRSPEED), gauge)
                                        .effect()[channel.index],
                        USUAL_TEMPERATURE_ERROR
                                * day.signatures()
                                        .of(FaultMode.of(FaultMode.Kind.TEMPERATURE), gauge)
                                        .effect()[channel.index]));
    }
}

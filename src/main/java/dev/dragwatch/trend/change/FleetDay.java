package dev.dragwatch.trend.change;

import dev.dragwatch.trend.FleetBaseline;
import dev.dragwatch.trend.FleetModel;
import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.PowerGauge;
import dev.dragwatch.trend.cause.FaultMode;
import dev.dragwatch.trend.cause.JointTest;
import dev.dragwatch.trend.cause.Signatures;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.Set;

/** A date, with what is known by then of the whole type. */
public record FleetDay(
        LocalDate date,
        FleetModel model,
        FleetBaseline baseline,
        DetectionSettings detection,
        Signatures signatures,
        FleetChanges changes) {
    public FleetDay(LocalDate date, FleetModel model, FleetBaseline baseline, DetectionSettings detection) {
        this(date, model, baseline, detection, new Signatures(model, detection::smallest), new FleetChanges(model));
    }

    public static LocalDate dateOf(long epochSecond) {
        return LocalDate.ofInstant(Instant.ofEpochSecond(epochSecond), ZoneOffset.UTC);
    }

    public int engines() {
        return model.engines();
    }

    public double smallest(FaultMode mode) {
        return detection.smallest(mode.kind());
    }

    /** Where a tail's own level lies when the tail, with what the fleet now shares, is at the fleet's baseline. */
    public Optional<Level> zero(PowerGauge gauge) {
        return baseline.of(gauge, model).map(level -> level.minus(changes.present(gauge)));
    }

    /** The joint test of a difference of levels, with the errors of the noise model. */
    JointTest test(Level difference, Set<FaultMode> known) {
        return new JointTest(signatures, model, difference, channels -> model.covariance(difference, channels), known);
    }
}

package dev.dragwatch.trend.change;

import dev.dragwatch.aero.Units;
import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.FleetBaseline;
import dev.dragwatch.trend.FleetModel;
import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.Measure;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;

/** A date, with what is known by then of the whole type. */
public record FleetDay(
        LocalDate date,
        String designator,
        int engines,
        FleetModel model,
        FleetBaseline baseline,
        DetectionSettings detection) {
    public static LocalDate dateOf(long epochSecond) {
        return LocalDate.ofInstant(Instant.ofEpochSecond(epochSecond), ZoneOffset.UTC);
    }

    /** The smallest change worth raising, in the channel's unit. */
    public double smallest(Channel channel) {

        return switch (channel.kind()) {
            case FUEL, AIRFRAME, ENGINE -> StrictMath.log1p(detection.smallestChangePct() / 100);
            case LONGITUDINAL_OFFSET, NORMAL_OFFSET -> detection.smallestAccelerometerChangeG() * Units.G;
            case VANE_OFFSET, VANE_SPLIT -> detection.smallestVaneChangeDeg() * Units.DEGREE;
            case FUEL_MISMATCH -> StrictMath.log1p(detection.smallestMeterChangePct() / 100);
        };
    }

    /** The airframe's scatter is the largest, so it gets most of the false alarms allowed and the lowest threshold. */
    public double threshold(Channel channel, double flightsPerYear) {
        double share = switch (channel.kind()) {
            case FUEL, AIRFRAME -> 0.7;
            case ENGINE -> 0.2 / engines;
            // Five channels, each in two directions.
            default -> 0.1 / 10;
        };
        return AlarmThreshold.of(
                share * detection.falseAlarmsPerTailYear() / flightsPerYear,
                model.scatter(channel.kind()).degreesOfFreedom());
    }

    public Measure difference(Level level, Level from) {
        return model.measure(level.minus(from));
    }
}

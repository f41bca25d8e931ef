package dev.dragwatch.trend.change;

import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.Measure;
import dev.dragwatch.trend.PowerGauge;
import dev.dragwatch.trend.Projection;
import dev.dragwatch.trend.ResidualSeries;
import dev.dragwatch.trend.TailHistory;
import dev.dragwatch.trend.cause.FaultMode;
import dev.dragwatch.trend.cause.JointTest;
import dev.dragwatch.trend.cause.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One look at a tail's flights up to a time, through each fault's own projection. */
public final class TailEvidence {
    /** Sensors and the like: about this many, each of which may go either way. */
    private static final int OTHER_SEARCHES = 26;

    public final FleetDay day;
    public final PowerGauge gauge;
    final TailHistory history;
    private final Set<FaultMode> moved;
    private final double flightsPerYear;
    private final ResidualSeries.Columns flights;
    private final List<Channel> channels;
    private final List<FaultMode> modes;

    /** {@code moved} has the faults that have shown in the flights kept, and may grow during the look. */
    public TailEvidence(FleetDay day, TailHistory history, Set<FaultMode> moved, double flightsPerYear, long until) {
        this.day = day;
        this.history = history;
        this.moved = moved;
        this.flightsPerYear = flightsPerYear;
        flights = history.columns(until);
        gauge = history.gauge();
        channels = history.channels(day.engines());
        modes = FaultMode.seenIn(channels, day.engines());
    }

    /** The faults that the tail's channels can show, damage first. */
    public List<FaultMode> modes() {
        return modes;
    }

    /** Whether a finding on this fault can be followed now. Drag still can, in the total, when the gauges fail. */
    public boolean shows(FaultMode mode) {
        return modes.contains(mode) || (mode.kind().isDamage() && mode.engine() == 0);
    }

    /** The flights as they measure one fault, unmoved by the others that have shown. An engine is measured by its own flow. */
    public Segmentation of(FaultMode mode) {
        List<FaultMode> free = new ArrayList<>();
        for (FaultMode other : modes) {
            if (!other.equals(mode)
                    && (moved.contains(other)
                            || (mode.engine() > 0
                                    && other.engine() > 0
                                    && other.kind() == mode.kind()
                                    && mode.kind() != FaultMode.Kind.ENGINE_BALANCE))) {
                free.add(other);
            }
        }
        double share = switch (mode.kind()) {
            // Drag is the hardest to see, so it gets most of the false alarms allowed and the lowest threshold.
            case FUEL, AIRFRAME -> 0.6;
            case ENGINE -> 0.15 / day.engines();
            default -> 0.15 / OTHER_SEARCHES;
        };
        return segmentation(day.signatures().projection(mode, gauge, channels, free), share);
    }

    /** The flights in one channel alone. */
    public Segmentation of(Channel channel) {
        return segmentation(Projection.of(channel), 0.5);
    }

    /** The same, to say where it stands. Where loads are in it, no change is told from them, and none is looked for. */
    public Segmentation levelOf(Channel channel) {
        Segmentation seen = of(channel);
        return history.isUnweighed() && (channel == Channel.FUEL || channel == Channel.AIRFRAME)
                ? new Segmentation(seen.series(), seen.search(), Double.POSITIVE_INFINITY)
                : seen;
    }

    public JointTest test(Level difference) {
        return day.test(difference, moved);
    }

    public Signature signature(FaultMode mode) {
        return day.signatures().of(mode, gauge);
    }

    /** One channel of a difference of levels; empty where either lacks it. */
    public Optional<Measure> measure(Channel channel, Level difference) {
        return difference.has(channel)
                ? Optional.of(day.model().measure(Projection.of(channel), difference))
                : Optional.empty();
    }

    private Segmentation segmentation(Projection projection, double share) {
        return new Segmentation(
                flights.series(projection, day.model()),
                AlarmThreshold.of(
                        share * day.detection().falseAlarmsPerTailYear() / flightsPerYear,
                        day.model().noise().degreesOfFreedom(projection)));
    }
}

package dev.dragwatch.trend.change;

import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.cause.FaultMode;
import dev.dragwatch.trend.cause.Signature;
import java.io.Serializable;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Set;
import java.util.TreeMap;

/** What is followed on one tail: each fault, each part of its fuel, and which faults have shown. */
public final class Detectors implements Serializable {
    private final TreeMap<FaultMode, ChangeDetector> detectors = new TreeMap<>();
    private final EnumMap<Channel, LevelTracker> trackers = new EnumMap<>(Channel.class);

    /** When each was last seen to move. Any size counts, and either direction. */
    private final TreeMap<FaultMode, Long> moved = new TreeMap<>();

    public ChangeDetector of(FaultMode mode) {
        return detectors.computeIfAbsent(mode, ChangeDetector::new);
    }

    public LevelTracker of(Channel channel) {
        return trackers.computeIfAbsent(channel, unused -> new LevelTracker());
    }

    public Collection<ChangeDetector> all() {
        return detectors.values();
    }

    /** A view, which follows {@link #noteMove}. */
    public Set<FaultMode> moved() {
        return moved.keySet();
    }

    public void noteMove(FaultMode mode, long time) {
        moved.merge(mode, time, Math::max);
    }

    public void forgetMovesBefore(long time) {
        moved.values().removeIf(last -> last < time);
    }

    /** Every part of the fuel is measured afresh from a time on. */
    public void measureFrom(long time) {
        trackers.values().forEach(tracker -> tracker.measureFrom(time));
    }

    /** The parts of the fuel that a fault moves are measured afresh from a time on. */
    public void measureFrom(long time, Signature fault) {
        trackers.forEach((channel, tracker) -> {
            if (Math.abs(fault.effect()[channel.index]) * fault.smallest() > 0.001) {
                tracker.measureFrom(time);
            }
        });
    }
}

package dev.dragwatch.recording.time;

import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the recorder's clock says of the seconds of a timeline, from which its jumps and long pauses have been taken out.
 * @param first what it read at the timeline's start, in seconds; NaN where there is no clock
 * @param shifts from each second on, how far the clock is ahead of the timeline
 * @param timeOfDay whether the clock has no date, so that a step back may be a step into the next day
 */
public record RecordedClock(double first, NavigableMap<Integer, Double> shifts, boolean timeOfDay) {
    public static final RecordedClock STEADY = new RecordedClock(Double.NaN, Collections.emptyNavigableMap(), false);

    public RecordedClock asTimeOfDay(boolean undated) {
        return new RecordedClock(first, shifts, undated);
    }

    /** The timeline's start, if the clock counts from 1970 then or once it has been set. */
    public @Nullable Instant start() {
        double latest = first + (shifts.isEmpty() ? 0 : shifts.lastEntry().getValue());
        return TimeParser.epoch(first) == null && TimeParser.epoch(latest) == null
                ? null
                : Instant.ofEpochSecond((long) first);
    }

    /** How much of the timeline between two seconds only marks the clock's jumps, and took no time. */
    public long padding(int from, int to) {
        return Math.round(RisingTimes.JUMP_GAP_S)
                * shifts.subMap(from, false, to, true).size();
    }

    /** The seconds since the recording began. */
    public double elapsed(int second) {
        Map.Entry<Integer, Double> shift = shifts.floorEntry(second);
        return second + (shift == null ? 0 : shift.getValue());
    }

    /** For the timeline from this second on. */
    public RecordedClock from(int second) {
        NavigableMap<Integer, Double> later = new TreeMap<>(Map.of(0, elapsed(second)));
        shifts.tailMap(second, false).forEach((at, shift) -> later.put(at - second, shift + second));
        return new RecordedClock(first, later, timeOfDay);
    }

    /** The first place on the timeline that has this time, or NaN where it lies in a pause. */
    public double second(double elapsed) {
        double from = 0;
        double shift = 0;
        for (Map.Entry<Integer, Double> next : shifts.entrySet()) {
            if (elapsed - shift >= from && elapsed - shift < next.getKey()) {
                break;
            }
            from = next.getKey();
            shift = next.getValue();
        }
        return elapsed - shift >= from ? elapsed - shift : Double.NaN;
    }
}

package dev.dragwatch.recording.time;

import dev.dragwatch.recording.file.UnreadableException;
import java.util.ArrayDeque;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Puts a table's rows on one rising timeline. Each row waits for the next few, which show whether its time is a glitch. */
final class RisingTimes<R> {
    private static final int LOOK_AHEAD = 16;

    /** Rows within this of each other bear each other out. */
    private static final int NEAR_S = 600;

    /** A longer step forward is taken out of the timeline, where it would only cost memory. */
    private static final double LONGEST_PAUSE_S = 3600;

    /** Left between the two sides of a jump, so that nothing is interpolated across it. */
    static final double JUMP_GAP_S = 400;

    /** A clock that goes back more often than this is a counter. */
    private static final double SHORTEST_PART_S = 130;

    private static final int FEW_JUMPS = 10;

    private record Timed<R>(double time, R row) {}

    private final RowTimeline.Receiver<R> receiver;
    private final ArrayDeque<Timed<R>> waiting = new ArrayDeque<>();

    private double last = Double.NaN;

    private double origin;
    private long skipped;
    private double first;
    private final NavigableMap<Integer, Double> shifts = new TreeMap<>();

    /** The receiver takes the rows that are kept. Their times start at zero. */
    RisingTimes(RowTimeline.Receiver<R> receiver) {
        this.receiver = receiver;
    }

    void add(double time, R row) throws UnreadableException {
        waiting.add(new Timed<>(time, row));
        if (waiting.size() > LOOK_AHEAD) {
            judge(waiting.remove());
        }
    }

    void finish() throws UnreadableException {
        while (!waiting.isEmpty()) {
            judge(waiting.remove());
        }
    }

    /** How many rows were out of order. */
    long skipped() {
        return skipped;
    }

    RecordedClock clock() {
        return new RecordedClock(first, shifts, false);
    }

    private void judge(Timed<R> head) throws UnreadableException {
        double time = head.time();
        int earlier = 0;
        int near = 0;
        int behind = 0;
        for (Timed<R> next : waiting) {
            earlier += next.time() < time && !(next.time() < last) ? 1 : 0;
            near += next.time() >= time && next.time() - time < NEAR_S ? 1 : 0;
            behind += next.time() < last ? 1 : 0;
        }
        boolean sound;
        if (Double.isNaN(last)) {
            sound = 2 * earlier <= waiting.size() && (near > 0 || waiting.isEmpty());
            origin = time;
            first = time;
        } else if (time >= last) {
            sound = earlier <= waiting.size() / 4 && (2 * near >= LOOK_AHEAD || time - last < NEAR_S);
        } else {
            sound = near == LOOK_AHEAD && (last - time > NEAR_S || behind == LOOK_AHEAD);
        }

        if (!sound) {
            skipped++;
            return;
        }
        if (time < last || time - last > LONGEST_PAUSE_S) {
            jumpTo(time);
        }

        last = time;
        // Rounding keeps 0.999999 from a subtraction in the second that it belongs to.
        receiver.take(Math.rint((time - origin) * 1e3) / 1e3, head.row());
    }

    private void jumpTo(double time) throws UnreadableException {
        if (shifts.size() >= FEW_JUMPS
                && time < last
                && last - origin < shifts.size() * (JUMP_GAP_S + SHORTEST_PART_S)) {
            throw new UnreadableException(
                    "The time starts again every minute or two. Sort the rows, earliest first; or, if"
                            + " hour, minute and second are in three columns, name them as 'utc-hour', 'utc-minute' and 'utc-second' in the recorder map.");
        }
        origin -= Math.rint(last - time + JUMP_GAP_S);
        shifts.put((int) (time - origin - JUMP_GAP_S / 2), origin - first);
    }
}

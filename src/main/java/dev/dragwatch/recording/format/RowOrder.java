package dev.dragwatch.recording.format;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayDeque;

/** Puts a table's rows on one rising timeline. Each row waits for the next few, which show whether its time is a glitch. */
final class RowOrder {
    private static final int LOOK_AHEAD = 16;
    /** A step back within this repeats rows. A longer one is a clock that was reset, or another flight. */
    private static final double LONGEST_REPEAT_S = 600;
    /** Left between the two sides of a reset, so that nothing is interpolated across it. */
    private static final double RESET_GAP_S = 400;

    /** Takes the rows that are kept. Their times start at zero. */
    interface Receiver {
        void take(double seconds, CsvRecord row) throws UnreadableException;
    }

    private record Timed(double time, CsvRecord row) {}

    private final Receiver receiver;
    private final ArrayDeque<Timed> waiting = new ArrayDeque<>();
    private double last = Double.NaN;
    private double origin;
    private long skipped;
    private int resets;

    RowOrder(Receiver receiver) {
        this.receiver = receiver;
    }

    void add(double time, CsvRecord row) throws UnreadableException {
        waiting.add(new Timed(time, row));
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

    int resets() {
        return resets;
    }

    private void judge(Timed head) throws UnreadableException {
        double time = head.time();
        int earlier = 0;
        int near = 0;
        for (Timed next : waiting) {
            earlier += next.time() < time && !(next.time() < last) ? 1 : 0;
            near += next.time() >= time && next.time() - time < LONGEST_REPEAT_S ? 1 : 0;
        }
        boolean confirmed = 2 * near >= LOOK_AHEAD;
        boolean sound;
        if (Double.isNaN(last)) {
            sound = 2 * earlier <= waiting.size() && (near > 0 || waiting.isEmpty());
            origin = time;
        } else if (time >= last) {
            sound = earlier <= waiting.size() / 4 && (confirmed || time - last < LONGEST_REPEAT_S);
        } else {
            sound = last - time > LONGEST_REPEAT_S && near == LOOK_AHEAD;
            if (sound) {
                origin -= Math.rint(last - time + RESET_GAP_S);
                resets++;
            }
        }
        if (sound) {
            last = time;
            // Rounding keeps 0.999999 from a subtraction in the second that it belongs to.
            receiver.take(Math.rint((time - origin) * 1e3) / 1e3, head.row());
        } else {
            skipped++;
        }
    }
}

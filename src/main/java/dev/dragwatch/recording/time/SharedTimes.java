package dev.dragwatch.recording.time;

import dev.dragwatch.recording.file.UnreadableException;
import java.util.ArrayList;
import java.util.List;

/** Spreads the rows that share a time, as when the clock is recorded once in a frame or a superframe, or has stopped. */
final class SharedTimes<R> {
    /** Longer than a superframe at any rate, and little to keep in memory. */
    private static final int MOST_ROWS = 4096;

    private static final double LONGEST_HOLD_S = 130;
    private static final double TOLERANCE = 1.25;

    private final RowTimeline.Receiver<R> receiver;
    private final List<R> rows = new ArrayList<>();
    private double held = Double.NaN;
    private long alreadySent;

    // The seconds between rows: under the last time, and the last on which two times running agreed.
    private double latest = Double.NaN;
    private double usual = Double.NaN;

    SharedTimes(RowTimeline.Receiver<R> receiver) {
        this.receiver = receiver;
    }

    void add(double time, R row) throws UnreadableException {
        if (time != held) {
            double spacing = (time - held) / (double) (alreadySent + rows.size());
            usual = spacing > 0 && spacing < TOLERANCE * latest && latest < TOLERANCE * spacing ? spacing : usual;
            latest = spacing;
            // Rows that would be further apart than usual are followed by a gap.
            boolean fits =
                    spacing > 0 && (Double.isNaN(usual) ? time - held <= LONGEST_HOLD_S : spacing <= TOLERANCE * usual);
            send(fits && alreadySent == 0 ? spacing : usual);
            held = time;
            alreadySent = 0;
        } else if (rows.size() == MOST_ROWS) {
            send(usual);
        }
        rows.add(row);
    }

    void finish() throws UnreadableException {
        send(Double.isNaN(usual) && latest > 0 ? latest : usual);
    }

    private void send(double spacing) throws UnreadableException {
        for (R row : rows) {
            receiver.take(Double.isNaN(spacing) ? held : held + spacing * (double) alreadySent, row);
            alreadySent++;
        }
        rows.clear();
    }
}

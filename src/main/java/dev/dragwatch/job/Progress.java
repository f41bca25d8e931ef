package dev.dragwatch.job;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Shows how far a long task has come: a bar on a terminal, and a plain line now and then in a scheduler's log. */
public final class Progress implements AutoCloseable {
    private static final int BAR_WIDTH = 30;
    private static final long BAR_PERIOD_MS = 250;
    private static final long LINE_PERIOD_MS = 10_000;

    private final ScheduledExecutorService ticker = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "progress");
        thread.setDaemon(true);
        return thread;
    });
    private final Display display;
    private final Future<?> ticking;
    private boolean closed;

    /** Where progress goes. */
    public record Display(PrintWriter out, boolean terminal) {
        public Progress show(String label, long total, LongSupplier done) {
            return new Progress(this, label, total, done);
        }
    }

    private Progress(Display display, String label, long total, LongSupplier done) {
        this.display = display;
        long period = display.terminal() ? BAR_PERIOD_MS : LINE_PERIOD_MS;
        ticking = ticker.scheduleWithFixedDelay(
                () -> print(line(label, done.getAsLong(), total, display.terminal())),
                period,
                period,
                TimeUnit.MILLISECONDS);
    }

    static String line(String label, long done, long total, boolean terminal) {
        int percent = total <= 0 ? 100 : (int) Math.min(100, 100 * done / total);
        String counts = String.format(Locale.ROOT, "%,d of %,d (%d %%)", done, total, percent);
        int filled = BAR_WIDTH * percent / 100;
        return terminal
                ? "\r" + label + " [" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + counts
                : label + ": " + counts + System.lineSeparator();
    }

    private synchronized void print(String text) {
        if (!closed) {
            display.out().print(text);
            display.out().flush();
        }
    }

    @Override
    public synchronized void close() {
        // Not interrupted: that would close the H2 file under a tick that is counting rows.
        ticking.cancel(false);
        ticker.shutdown();
        if (display.terminal()) {
            print("\r" + " ".repeat(79) + "\r");
        }
        closed = true;
    }
}

package dev.dragwatch.history.store;

/** Another process holds the run lock. */
public final class HomeBusyException extends RuntimeException {
    HomeBusyException(String what) {
        super("Another run holds " + what + ". Try again when it has ended.");
    }
}

package dev.dragwatch.fleet;

import dev.dragwatch.input.ConfigurationException;

/** A row names a tail that fleet.csv lacks. Only the history can tell a slip from an aircraft that has left. */
public final class UnlistedTailException extends ConfigurationException {
    private final String tail;

    UnlistedTailException(String tail, String message) {
        super(message);
        this.tail = tail;
    }

    public String tail() {
        return tail;
    }
}

package dev.dragwatch.input;

/** A setting or argument is wrong. The message names the place, the cause and the remedy, and is all that users see. */
public class ConfigurationException extends RuntimeException {
    /** It has no stack trace, since a table may have a great many wrong rows. */
    public ConfigurationException(String message) {
        super(message, null, true, false);
    }

    public ConfigurationException(String message, Throwable cause) {
        super(message, cause);
    }
}

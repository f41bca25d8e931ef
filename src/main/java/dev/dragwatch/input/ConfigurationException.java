package dev.dragwatch.input;

/** A setting or argument is wrong. The message names the place, the cause and the remedy, and is all that users see. */
public class ConfigurationException extends RuntimeException {
    public ConfigurationException(String message) {
        super(message);
    }

    public ConfigurationException(String message, Throwable cause) {
        super(message, cause);
    }
}

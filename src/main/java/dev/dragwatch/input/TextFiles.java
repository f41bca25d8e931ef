package dev.dragwatch.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Decodes small text files. */
public final class TextFiles {
    private TextFiles() {}

    /** The whole of a settings file. */
    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new ConfigurationException(file + " cannot be read: " + e.getMessage(), e);
        }
    }
}

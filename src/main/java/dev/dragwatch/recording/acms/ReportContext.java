package dev.dragwatch.recording.acms;

import dev.dragwatch.input.TextSettings;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;

/**
 * What cruise reports are read with.
 *
 * @param layouts of messages, by name
 * @param businessDate bounds the year of a message
 */
public record ReportContext(
        Map<String, MessageLayout> layouts, TextSettings.DateOrder dateOrder, LocalDate businessDate) {
    /** For today, with the built-in layouts. */
    public static ReportContext builtIn() {
        return new ReportContext(
                MessageLayout.load(MessageLayout.builtInFolder()),
                TextSettings.DateOrder.AUTO,
                LocalDate.now(ZoneOffset.UTC));
    }
}

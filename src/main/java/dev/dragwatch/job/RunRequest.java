package dev.dragwatch.job;

import dev.dragwatch.history.Selection;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a run is asked to do.
 *
 * @param reprocess the stored flights to estimate again, or null for none
 * @param publish whether to publish the factors even though a later date's are current
 */
public record RunRequest(LocalDate date, @Nullable Selection reprocess, boolean publish) {
    public static RunRequest nightly(LocalDate date) {
        return new RunRequest(date, null, false);
    }
}

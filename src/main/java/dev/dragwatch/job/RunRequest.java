package dev.dragwatch.job;

import dev.dragwatch.history.Selection;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a run is asked to do, apart from its date.
 *
 * @param reprocess the stored flights to estimate again, or null for none
 * @param publish whether to publish the factors even though the date is in the future, a later date's are current, or the live ones rest on more
 */
public record RunRequest(@Nullable Selection reprocess, boolean publish, Instant received) {}

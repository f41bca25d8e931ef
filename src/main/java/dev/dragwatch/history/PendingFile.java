package dev.dragwatch.history;

/**
 * A file that the run in hand is to read.
 *
 * @param forced whether its result is to be replaced even if its content is unchanged
 */
public record PendingFile(long id, InboxFile file, boolean forced) {}

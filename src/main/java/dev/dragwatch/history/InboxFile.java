package dev.dragwatch.history;

import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;

/**
 * A file as its folder lists it. One whose size and time are unchanged is taken to be unchanged.
 *
 * @param name the path below the inbox, with forward slashes
 * @param modified in microseconds since 1970
 */
public record InboxFile(String name, long bytes, long modified) {
    public static InboxFile of(String name, BasicFileAttributes attributes) {
        return new InboxFile(
                name, attributes.size(), attributes.lastModifiedTime().to(TimeUnit.MICROSECONDS));
    }
}

package dev.dragwatch.history;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;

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

    /** False for a file that is still being copied, or has gone. */
    public boolean isStillIn(Path inbox) {
        try {
            InboxFile now = of(name, Files.readAttributes(inbox.resolve(name), BasicFileAttributes.class));
            return now.bytes == bytes && isSameTime(now.modified, modified);
        } catch (IOException | InvalidPathException gone) {
            return false;
        }
    }

    /** Another machine's mount, or a copy, may keep times to the second or the millisecond only. */
    private static boolean isSameTime(long one, long other) {
        return one == other
                || LongStream.of(1000, 1_000_000)
                        .anyMatch(unit -> Math.abs(one - other) < unit && (one % unit == 0 || other % unit == 0));
    }
}

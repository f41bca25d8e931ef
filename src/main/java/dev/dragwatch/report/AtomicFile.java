package dev.dragwatch.report;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;

/**
 * Replaces a file whole or not at all, so that a reader never sees half of one and a full disk leaves the old one. A
 * file that already has the right bytes is left untouched. Missing folders are made.
 */
public final class AtomicFile {
    private static final String PREFIX = ".dragwatch-";
    private static final String SUFFIX = ".tmp";

    private AtomicFile() {}

    /** Writes a file's bytes, and leaves the stream open. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path target, byte[] bytes) throws IOException {
        write(target, out -> out.write(bytes));
    }

    public static void write(Path target, Content content) throws IOException {
        Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        // Not createTempFile, whose files only their owner may read: the fuel system runs as another user.
        Path temporary = folder.resolve(
                PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + SUFFIX);
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.writeTo(out);
                out.flush();
                if (Files.isRegularFile(target) && Files.isReadable(target) && Files.mismatch(temporary, target) < 0) {
                    return;
                }
                channel.force(true);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Removes the temporary files that a killed run left in this folder. */
    public static void removeLeftovers(Path folder) throws IOException {
        remove(folder, name -> name.startsWith(PREFIX) && name.endsWith(SUFFIX));
    }

    /** Removes the folder's files whose names match. The folder need not exist. */
    static void remove(Path folder, Predicate<String> name) throws IOException {
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(
                    folder, file -> name.test(file.getFileName().toString()))) {
                for (Path file : files) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }
}

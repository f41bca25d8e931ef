package dev.dragwatch.report;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;

/**
 * Replaces a file whole or not at all, so that a reader never sees half of one and a full disk leaves the old one. A
 * file that already has the right bytes is left untouched. Missing folders are made. A link is followed, and the
 * file keeps its owner, group and mode.
 */
public final class AtomicFile {
    private static final String PREFIX = ".dragwatch-";
    private static final String SUFFIX = ".tmp";
    private static final int MOST_LINKS = 40;

    private AtomicFile() {}

    /** Writes a file's bytes, and leaves the stream open. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path target, byte[] bytes) throws IOException {
        write(target, out -> out.write(bytes));
    }

    public static void write(Path name, Content content) throws IOException {
        Path target = behindLinks(name);
        Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            if (!target.equals(name)) {
                throw new IOException(name + " is a link into " + folder
                        + ", which does not exist. Mount that folder, or mend the link");
            }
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
                keepAccess(target, temporary);
                channel.force(true);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Forces a file's new name onto the disk, and removes what a killed run left beside it, behind any link. */
    static void settle(Path name) throws IOException {
        Path folder = Objects.requireNonNull(behindLinks(name).toAbsolutePath().getParent());
        if (Files.isSymbolicLink(name)) {
            removeLeftovers(folder);
        }
        // Windows cannot open a folder, and has no need to.
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
                channel.force(true);
            }
        }
    }

    /** Also for a link whose file is not there yet. */
    private static Path behindLinks(Path name) throws IOException {
        Path target = name;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException(name + " is a link that leads in a circle. Mend it");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void keepAccess(Path former, Path replacement) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(replacement, PosixFileAttributeView.class);
        if (view == null || !Files.isRegularFile(former)) {
            return;
        }
        PosixFileAttributes before = Files.readAttributes(former, PosixFileAttributes.class);
        try {
            view.setGroup(before.group());
            view.setPermissions(before.permissions());
            view.setOwner(before.owner());
        } catch (FileSystemException notOursToGive) {
            // Only root may give a file away, and only a member may give it to a group. Without its group, the old mode
            // could lock the readers out, so the usual one stays.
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

package dev.dragwatch.job.inbox;

import dev.dragwatch.history.InboxFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.PatternMatchUtils;

/** Lists the inbox, a folder at a time and in the order of names. It opens no file. */
public final class InboxScan {
    /** So many entries are looked up at once, side by side: in a large inbox, that is most of the listing's time. */
    private static final int AHEAD = 1024;

    /** What Spark and Hadoop write beside their tables. */
    private static final List<String> MARKERS =
            List.of("_SUCCESS", "*.crc", "_metadata", "_common_metadata", "_started_*", "_committed_*");

    /** Has its attributes, or why they could not be read. */
    private record Entry(
            String name,
            Path path,
            @Nullable BasicFileAttributes attributes,
            @Nullable IOException failure) {}

    /**
     * Only names are kept, so that a folder of a million files fits a small heap.
     *
     * @param undecodable the entries whose names are not text in this locale, and so do not lead back to them
     */
    private record Folder(
            Path path, String prefix, Iterator<String> names, Map<String, Path> undecodable, Deque<Entry> ahead) {
        @Nullable
        Entry next() {
            if (ahead.isEmpty()) {
                List<String> batch = new ArrayList<>();
                while (batch.size() < AHEAD && names.hasNext()) {
                    batch.add(names.next());
                }
                ahead.addAll(batch.parallelStream().map(this::lookUp).toList());
            }
            return ahead.poll();
        }

        private Entry lookUp(String name) {
            Path odd = undecodable.get(name);
            Path file = odd == null ? path.resolve(name) : odd;
            try {
                return new Entry(name, file, Files.readAttributes(file, BasicFileAttributes.class), null);
            } catch (IOException e) {
                return new Entry(name, file, null, e);
            }
        }
    }

    private final Path inbox;
    private final String[] ignored;
    private final Deque<Folder> open = new ArrayDeque<>();
    private final Set<Path> visited = new HashSet<>();
    private final Set<Object> ownKeys = new HashSet<>();
    private final List<String> unreadable = new ArrayList<>();

    /**
     * The folders in {@code own}, and the files directly in them, are passed over under any name that a link gives them.
     * To open and close a database's file would release this process's lock on it.
     */
    public InboxScan(Path inbox, List<String> ignore, List<Path> own) {
        own.forEach(folder -> Stream.concat(
                        Stream.of(folder.toFile()),
                        Stream.ofNullable(folder.toFile().listFiles(File::isFile))
                                .flatMap(Stream::of))
                .forEach(file -> remember(file.toPath())));
        this.inbox = inbox;
        ignored = Stream.concat(ignore.stream(), MARKERS.stream())
                .map(pattern -> pattern.toLowerCase(Locale.ROOT))
                .toArray(String[]::new);
    }

    /** Null after the last file. */
    @Nullable
    public InboxFile next() throws IOException {
        if (visited.isEmpty()) {
            enter(inbox, "");
        }
        for (Folder folder = open.peek(); folder != null; folder = open.peek()) {
            Entry entry = folder.next();
            if (entry == null) {
                open.pop();
                continue;
            }
            String name = folder.prefix() + entry.name();
            BasicFileAttributes attributes = entry.attributes();
            if (attributes == null) {
                passOver(name, entry.path(), Objects.requireNonNull(entry.failure()));
            } else if (attributes.isRegularFile() && !ownKeys.contains(attributes.fileKey())) {
                return InboxFile.of(name, attributes);
            } else if (attributes.isDirectory() && !ownKeys.contains(attributes.fileKey())) {
                try {
                    enter(entry.path(), name + "/");
                } catch (IOException | DirectoryIteratorException e) {
                    passOver(name, entry.path(), e);
                }
            }
        }
        return null;
    }

    /** What has merely gone since its folder was listed is no fault. */
    private void passOver(String name, Path path, Exception failure) {
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) || !(failure instanceof NoSuchFileException)) {
            unreadable.add(name);
        }
    }

    /** Folders that could not be listed, and links to nothing. */
    List<String> unreadable() {
        return unreadable;
    }

    private void remember(Path path) {
        try {
            Optional.ofNullable(Files.readAttributes(path, BasicFileAttributes.class)
                            .fileKey())
                    .ifPresent(ownKeys::add);
        } catch (IOException notThere) {
            // No link can lead to it either.
        }
    }

    /** A folder that links make reachable twice, or in a loop, is entered once. */
    private void enter(Path folder, String prefix) throws IOException {
        if (!visited.add(folder.toRealPath())) {
            return;
        }
        List<String> names = new ArrayList<>();
        Map<String, Path> undecodable = new HashMap<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            for (Path path : listing) {
                String name = String.valueOf(path.getFileName());
                if (name.indexOf('\uFFFD') >= 0) {
                    undecodable.put(name, path);
                }
                if (!PatternMatchUtils.simpleMatch(ignored, name.toLowerCase(Locale.ROOT))) {
                    names.add(name);
                }
            }
        }
        Collections.sort(names);
        // Two names that decode to the same text are one file to the database.
        open.push(new Folder(
                folder,
                prefix,
                (undecodable.isEmpty() ? names : List.copyOf(new TreeSet<>(names))).iterator(),
                undecodable,
                new ArrayDeque<>()));
    }
}

package dev.dragwatch.job;

import dev.dragwatch.history.InboxFile;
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
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemReader;
import org.springframework.util.PatternMatchUtils;

/** Lists the inbox, a folder at a time and in the order of names. It opens no file. */
final class InboxScan implements ItemReader<InboxFile> {
    private record Entry(Path path, String name) {}

    private final Path inbox;
    private final String[] ignored;
    private final Deque<Entry> ahead = new ArrayDeque<>();
    private final Set<Path> visited = new HashSet<>();
    private final List<String> unreadable = new ArrayList<>();

    InboxScan(Path inbox, List<String> ignore) {
        this.inbox = inbox;
        ignored =
                ignore.stream().map(pattern -> pattern.toLowerCase(Locale.ROOT)).toArray(String[]::new);
    }

    @Override
    public @Nullable InboxFile read() throws IOException {
        if (visited.isEmpty()) {
            enter(inbox, "");
        }
        for (Entry entry = ahead.poll(); entry != null; entry = ahead.poll()) {
            try {
                BasicFileAttributes attributes = Files.readAttributes(entry.path(), BasicFileAttributes.class);
                if (attributes.isRegularFile()) {
                    return InboxFile.of(entry.name(), attributes);
                }
                if (attributes.isDirectory()) {
                    enter(entry.path(), entry.name() + "/");
                }
            } catch (IOException | DirectoryIteratorException e) {
                if (Files.exists(entry.path(), LinkOption.NOFOLLOW_LINKS) || !(e instanceof NoSuchFileException)) {
                    unreadable.add(entry.name());
                }
            }
        }
        return null;
    }

    /** Folders that could not be listed, and links to nothing. */
    List<String> unreadable() {
        return unreadable;
    }

    /** A folder that links make reachable twice, or in a loop, is entered once. */
    private void enter(Path folder, String prefix) throws IOException {
        if (!visited.add(folder.toRealPath())) {
            return;
        }
        // By name, so that two names which decode to the same text are one file to the database.
        NavigableMap<String, Path> entries = new TreeMap<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            for (Path path : listing) {
                String name = String.valueOf(path.getFileName());
                if (!PatternMatchUtils.simpleMatch(ignored, name.toLowerCase(Locale.ROOT))) {
                    entries.put(name, path);
                }
            }
        }
        entries.descendingMap().forEach((name, path) -> ahead.push(new Entry(path, prefix + name)));
    }
}

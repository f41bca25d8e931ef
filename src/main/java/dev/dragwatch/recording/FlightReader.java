package dev.dragwatch.recording;

import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.input.TextFiles;
import dev.dragwatch.recording.acms.ReportContext;
import dev.dragwatch.recording.acms.ReportYear;
import dev.dragwatch.recording.file.RecordingFile;
import dev.dragwatch.recording.file.Unpacker;
import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.file.ZipArchive;
import dev.dragwatch.recording.mapping.RecorderMaps;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads recordings and cruise reports, and archives of them. One reader serves any number of threads. */
public final class FlightReader {
    /** Hashing a larger file that is rejected anyway would make the refusal slow. */
    private static final long LARGEST_REJECT_HASHED = 1L << 30;

    /** Logs, tags, checksums and what desktops leave behind. In an archive they are passed over, if they are no recording. */
    private static final Pattern LABEL = Pattern.compile(
            "(?is).*\\.(log|xml|json|ya?ml|ini|cfg|inf|md5|sha\\d*|crc|sig|asc|done|ok|md|html?|pdf)|(.*/)?(\\.[^/]*|thumbs\\.db|readme|_SUCCESS)");

    /** So are an empty marker, and a text file that is no larger than this. */
    private static final long LARGEST_NOTE_BYTES = 1 << 16;

    private final RecordingSettings settings;
    private final RecorderLayouts layouts;
    private final Fleet fleet;
    private final NamePatterns fileNames;
    private final ReportContext reports;

    public FlightReader(RecordingSettings settings, RecorderMaps maps, Fleet fleet) {
        this(settings, maps, fleet, ReportContext.builtIn());
    }

    public FlightReader(RecordingSettings settings, RecorderMaps maps, Fleet fleet, ReportContext reports) {
        this.settings = settings;
        this.reports = reports;
        layouts = new RecorderLayouts(maps);
        this.fleet = fleet;
        fileNames = new NamePatterns(settings.namePatterns(), fleet);
    }

    /**
     * Hands over each flight as soon as it is read, and at least one reading. Whatever is wrong becomes a rejection.
     *
     * @param relativeName the file's path below the inbox, with '/', which may give its tail and start
     * @return the SHA-256 of each entry, and under a blank name the file's own, of those whose bytes could all be read
     */
    public Map<String, String> read(Path path, String relativeName, Consumer<Reading> flights) {
        Map<String, String> digests = new HashMap<>();
        NamePatterns.Identity named = fileNames.identify(relativeName);
        Readers readers = (entry, identity) -> new Recording(
                entry,
                identity,
                TextFiles.codePage(settings.legacyEncoding()),
                layouts,
                fleet,
                flights,
                new CruiseReports(
                        entry,
                        reports,
                        () -> ReportYear.of(
                                relativeName + "/" + entry,
                                Instant.ofEpochMilli(path.toFile().lastModified()),
                                reports.businessDate(),
                                LocalDate.now(ZoneOffset.UTC)),
                        fleet,
                        flights));
        Recording whole = readers.of("", named);
        try (RecordingFile file = RecordingFile.open(path, settings.limits())) {
            boolean readable = true;
            try {
                if (Unpacker.isArchive(file) && !Unpacker.isWorkbook(file)) {
                    new Entries(named, readers, digests).read(file);
                } else {
                    whole.read(file);
                }
            } catch (UnreadableException e) {
                whole.reject(String.valueOf(e.getMessage()));
                readable = false;
            }
            if (readable || file.size() <= LARGEST_REJECT_HASHED) {
                digests.put("", file.sha256());
            }
        } catch (UnreadableException e) {
            whole.reject(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            whole.reject(cannotRead(e));
        } catch (UncheckedIOException e) {
            whole.reject(cannotRead(e.getCause()));
        }
        return digests;
    }

    /** All at once, for a file that is known to hold few flights. */
    public List<Reading> read(Path path, String relativeName) {
        List<Reading> flights = new ArrayList<>();
        read(path, relativeName, flights::add);
        return flights;
    }

    /** Makes the reader of a file, or of an entry in it. */
    private interface Readers {
        Recording of(String entry, NamePatterns.Identity named);
    }

    /** The JDK's messages hold the absolute path, which stored reasons must not. */
    private static String cannotRead(@Nullable IOException e) {
        if (e instanceof Unpacker.TemporaryFolderException) {
            return String.valueOf(e.getMessage());
        }
        String cause = e instanceof NoSuchFileException
                ? "it is no longer there"
                : e instanceof AccessDeniedException
                        ? "permission is denied"
                        : e instanceof FileSystemException system
                                ? system.getReason()
                                : e == null ? null : e.getMessage();
        return "The file cannot be read" + (cause == null ? "" : ": " + cause)
                + ". Check the file, its permissions and its disk.";
    }

    /** One archive's entries, which take their tail and start from its name where their own give none. */
    private final class Entries implements ZipArchive.Visitor {
        private final NamePatterns.Identity archive;
        private final Readers readers;
        private final Map<String, String> digests;
        private final Set<String> names = new HashSet<>();
        private final List<String> passedOver = new ArrayList<>();
        private boolean found;
        private boolean startTaken;

        Entries(NamePatterns.Identity archive, Readers readers, Map<String, String> digests) {
            this.archive = archive;
            this.readers = readers;
            this.digests = digests;
        }

        void read(RecordingFile file) throws IOException, UnreadableException {
            ZipArchive.visit(file, settings.limits(), this);
            if (!found) {
                throw new UnreadableException("The zip archive holds no recording."
                        + passedOver.stream().limit(2).collect(Collectors.joining()));
            }
        }

        @Override
        public void entry(String listed, RecordingFile content) throws IOException {
            String name = unique(listed);
            Recording recording = of(name);
            try {
                recording.read(content);
                found = true;
                startTaken = true;
            } catch (UnreadableException e) {
                refuse(name, recording, e, content.size());
            }
            digests.put(name, content.sha256());
        }

        @Override
        public void unreadable(String listed, UnreadableException why) {
            String name = unique(listed);
            refuse(name, of(name), why, 0);
        }

        private void refuse(String name, Recording recording, UnreadableException why, long bytes) {
            boolean label = LABEL.matcher(name).matches()
                    || (bytes <= LARGEST_NOTE_BYTES && name.matches("(?is).*\\.txt"))
                    || (bytes == 0 && !name.contains("."));
            if (why.isRecording() || !label) {
                recording.reject(String.valueOf(why.getMessage()));
                found = true;
                startTaken |= why.isRecording();
            } else {
                passedOver.add(" " + name + ": " + why.getMessage());
            }
        }

        private Recording of(String name) {
            NamePatterns.Identity own = fileNames.identify(name);
            String tail = own.tail() != null && (fleet.find(own.tail()).isPresent() || archive.tail() == null)
                    ? own.tail()
                    : archive.tail();
            Recording recording = readers.of(
                    name,
                    new NamePatterns.Identity(
                            tail == null ? own.tail() : tail,
                            own.start(),
                            own.day() == null ? archive.day() : own.day()));
            recording.inArchiveOf(archive.start(), !startTaken);
            return recording;
        }

        private String unique(String listed) {
            String name = listed.isEmpty() ? "unnamed" : listed;
            for (int copy = 2; !names.add(name); copy++) {
                name = listed + " (" + copy + ")";
            }
            return name;
        }
    }
}

package dev.dragwatch.job.inbox;

import dev.dragwatch.history.InboxFile;
import dev.dragwatch.history.SettledListings;
import dev.dragwatch.input.Fingerprint;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the inbox's listing into stretches, and passes over those that are just as they were when all their files were
 * found stored. So a night asks the database about the neighbours of its new files, and not about the whole archive.
 */
final class ChangedListings {
    /** One name in 64 ends a stretch. The names decide, so a new file changes its own stretch and shifts no other. */
    private static final int BOUNDARY_BITS = 6;

    private static final int LONGEST = 1000;

    record Stretch(String digest, List<InboxFile> files) {}

    private final InboxScan scan;
    private final SettledListings store;
    private final String settingsId;
    private final boolean everything;
    private final Set<String> before;
    private final Set<String> settled = new HashSet<>();

    /** With {@code everything}, no stretch is passed over. */
    ChangedListings(InboxScan scan, SettledListings store, String settingsId, boolean everything) {
        this.scan = scan;
        this.store = store;
        this.settingsId = settingsId;
        this.everything = everything;
        before = store.load();
    }

    /** Null after the last. */
    @Nullable
    Stretch read() throws IOException {
        for (List<InboxFile> files = stretch(); !files.isEmpty(); files = stretch()) {
            StringBuilder text = new StringBuilder(settingsId);
            files.forEach(file -> text.append("\0" + file.name() + "\0" + file.bytes() + " " + file.modified()));
            String digest = Fingerprint.of(text.toString());
            if (everything || !before.contains(digest)) {
                return new Stretch(digest, files);
            }
            settled.add(digest);
        }
        return null;
    }

    /** Notes that none of these files needs reading. */
    void settle(Stretch listing) {
        settled.add(listing.digest());
    }

    /** Must come before any result is stored, or a file that is later put back as it was would be passed over. */
    void save() {
        store.replace(before, settled);
    }

    private List<InboxFile> stretch() throws IOException {
        List<InboxFile> files = new ArrayList<>();
        for (InboxFile file = scan.next(); file != null; file = scan.next()) {
            files.add(file);
            // Fibonacci hashing, since the hashes of names that differ in one digit differ only in their low bits.
            if (Integer.numberOfLeadingZeros(file.name().hashCode() * 0x9E3779B9) >= BOUNDARY_BITS
                    || files.size() == LONGEST) {
                break;
            }
        }
        return files;
    }
}

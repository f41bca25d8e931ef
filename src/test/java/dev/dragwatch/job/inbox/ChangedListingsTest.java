package dev.dragwatch.job.inbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.history.SettledListings;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.history.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChangedListingsTest {
    @TempDir
    Path folder;

    @Test
    void onlyTheNeighboursOfANewFileAreLookedUp() throws IOException {
        Path inbox = Files.createDirectory(folder.resolve("inbox"));
        for (int i = 0; i < 3000; i++) {
            Files.createFile(inbox.resolve("XA-" + i + ".h5"));
        }
        try (Database database = Database.open(Store.lockH2(folder.resolve("db")))) {
            assertThat(lookedUp(database, inbox, "settings")).hasSize(3000);
            assertThat(lookedUp(database, inbox, "settings")).isEmpty();

            Files.createFile(inbox.resolve("XA-1500b.h5"));
            Files.writeString(inbox.resolve("XA-7.h5"), "corrected");
            // Two stretches of 64 on average; the chance that they hold 1,000 names is below one in a thousand.
            assertThat(lookedUp(database, inbox, "settings"))
                    .contains("XA-1500b.h5", "XA-7.h5")
                    .hasSizeLessThan(1000);
            assertThat(lookedUp(database, inbox, "other settings")).hasSize(3001);
        }
    }

    private static List<String> lookedUp(Database database, Path inbox, String settingsId) throws IOException {
        ChangedListings listings = new ChangedListings(
                new InboxScan(inbox, List.of(), List.of()), new SettledListings(database), settingsId, false);
        List<String> names = new ArrayList<>();
        for (ChangedListings.Stretch listing = listings.read(); listing != null; listing = listings.read()) {
            listing.files().forEach(file -> names.add(file.name()));
            listings.settle(listing);
        }
        listings.save();
        return names;
    }
}

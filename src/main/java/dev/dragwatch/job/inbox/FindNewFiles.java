package dev.dragwatch.job.inbox;

import dev.dragwatch.history.InboxFile;
import dev.dragwatch.history.SettledListings;
import dev.dragwatch.history.WorkList;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.history.store.TextEncoding;
import dev.dragwatch.home.Home;
import dev.dragwatch.job.DatedTasklet;
import dev.dragwatch.job.RunRequest;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.batch.infrastructure.item.ExecutionContext;

/** Lists the inbox, and puts the files that need reading on the work list. */
public record FindNewFiles(Home home, Database database, RunRequest request) implements DatedTasklet {
    /** In the execution context: the folders and links that could not be listed. */
    public static final String UNREADABLE = "unreadable";

    /** In the execution context: why each file was passed over whose name the database cannot hold. */
    public static final String UNSTORABLE = "unstorable";

    private static final int LISTINGS_PER_COMMIT = 50;

    @Override
    public void run(LocalDate date, ExecutionContext context) throws IOException {
        String settingsId = home.settingsId();
        WorkList work = new WorkList(database);
        InboxScan scan = new InboxScan(
                home.inbox(), home.settings().inbox().ignore(), List.of(home.databaseFolder(), home.reports()));
        ChangedListings listings =
                new ChangedListings(scan, new SettledListings(database), settingsId, request.reprocess() != null);
        List<ChangedListings.Listing> chunk = new ArrayList<>();
        List<String> unstorable = new ArrayList<>();
        TextEncoding encoding = database.encoding();
        ChangedListings.Listing next;
        do {
            next = listings.read();
            if (next != null) {
                chunk.add(next);
            }
            if (next == null || chunk.size() == LISTINGS_PER_COMMIT) {
                database.inTransaction(() -> {
                    for (ChangedListings.Listing listing : chunk) {
                        Map<Boolean, List<InboxFile>> storable = listing.files().stream()
                                .collect(Collectors.partitioningBy(file -> encoding.holds(file.name())));
                        List<InboxFile> others = storable.getOrDefault(false, List.of());
                        others.forEach(
                                file -> unstorable.add(file.name() + ": the database's encoding, " + encoding.name()
                                        + ", cannot hold this name, so the file was not read. " + TextEncoding.REMEDY));
                        if (!work.offer(
                                        storable.getOrDefault(true, List.of()),
                                        settingsId,
                                        home.fleet(),
                                        request.reprocess())
                                && others.isEmpty()) {
                            listings.settle(listing);
                        }
                    }
                });
                chunk.clear();
            }
        } while (next != null);
        listings.save();
        DatedTasklet.putTexts(context, UNSTORABLE, unstorable);
        DatedTasklet.putTexts(context, UNREADABLE, scan.unreadable());
    }
}

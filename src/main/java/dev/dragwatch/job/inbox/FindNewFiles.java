package dev.dragwatch.job.inbox;

import dev.dragwatch.history.InboxFile;
import dev.dragwatch.history.SettledListings;
import dev.dragwatch.history.WorkList;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.history.store.TextEncoding;
import dev.dragwatch.home.Home;
import dev.dragwatch.job.DatedTasklet;
import dev.dragwatch.job.JobContexts;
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
    /** What was not listed.
     *
     * @param unreadable the folders and links that could not be
     * @param unstorable why each file was left whose name the database cannot hold
     */
    public record PassedOver(List<String> unreadable, List<String> unstorable) {}

    private static final int LISTINGS_PER_COMMIT = 50;

    @Override
    public void run(LocalDate date, ExecutionContext context) throws IOException {
        String settingsId = home.settingsId();
        WorkList work = new WorkList(database);
        InboxScan scan = new InboxScan(
                home.inbox(), home.settings().inbox().ignore(), List.of(home.databaseFolder(), home.reports()));
        ChangedListings listings =
                new ChangedListings(scan, new SettledListings(database), settingsId, request.reprocess() != null);
        List<ChangedListings.Stretch> chunk = new ArrayList<>();
        List<String> unstorable = new ArrayList<>();
        TextEncoding encoding = database.encoding();
        ChangedListings.Stretch next;
        do {
            next = listings.read();
            if (next != null) {
                chunk.add(next);
            }
            if (next == null || chunk.size() == LISTINGS_PER_COMMIT) {
                database.inTransaction(() -> {
                    for (ChangedListings.Stretch listing : chunk) {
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
        JobContexts.put(context, new PassedOver(scan.unreadable(), unstorable));
    }
}

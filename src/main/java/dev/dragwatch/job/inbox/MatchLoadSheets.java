package dev.dragwatch.job.inbox;

import dev.dragwatch.fleet.LoadSheet;
import dev.dragwatch.fleet.LoggedFlight;
import dev.dragwatch.history.ExportedFiles;
import dev.dragwatch.history.FlightLog;
import dev.dragwatch.history.InboxFile;
import dev.dragwatch.history.LoadSheets;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.home.Version;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Fingerprint;
import dev.dragwatch.input.TextSettings;
import dev.dragwatch.input.table.TableFiles;
import dev.dragwatch.input.table.TableListener;
import dev.dragwatch.job.DatedTasklet;
import dev.dragwatch.job.FirstFew;
import dev.dragwatch.job.JobContexts;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ExecutionContext;

/** Reads the load sheets and the flight logs that are new or changed, and corrects the flights that the sheets match. */
public record MatchLoadSheets(Home home, Database database) implements DatedTasklet {

    /** What is wrong with each row or file that was left out. */
    public record SkippedSheets(List<String> lines) {}

    /** Stores one file's rows in place of its former ones. */
    private interface Importer {
        void read(Path path, InboxFile file, TableListener listener);
    }

    @Override
    public void run(LocalDate date, ExecutionContext context) {
        FirstFew skipped = new FirstFew();
        TextSettings text = home.settings().text();
        LoadSheets sheets = new LoadSheets(database);
        FlightLog log = new FlightLog(database);
        database.inTransaction(() -> {
            readNew(
                    Home.LOAD_SHEETS,
                    sheets.files(),
                    skipped,
                    (path, file, listener) -> sheets.replace(
                            file, date, rows -> LoadSheet.read(path, home.fleet(), text, rows, listener)));
            sheets.match(home.fleet(), problem -> skipped.add(Home.LOAD_SHEETS + "/" + problem));
            readNew(
                    Home.FLIGHT_LOG,
                    log.files(),
                    skipped,
                    (path, file, listener) ->
                            log.replace(file, rows -> LoggedFlight.read(path, home.fleet(), text, rows, listener)));
        });
        JobContexts.put(context, new SkippedSheets(skipped.lines()));
    }

    private void readNew(String name, ExportedFiles files, FirstFew skipped, Importer importer) {
        Path folder = home.root().resolve(name);
        String reading = Fingerprint.of(Version.CURRENT + home.settings().text());
        Set<InboxFile> known = new HashSet<>(files.read(reading));
        for (Path path : TableFiles.exportedTo(folder)) {
            try {
                InboxFile file = InboxFile.of(
                        folder.relativize(path).toString().replace(File.separatorChar, '/'),
                        Files.readAttributes(path, BasicFileAttributes.class));
                InboxFile moved = formerName(file, known, folder);
                if (moved != null) {
                    known.remove(moved);
                    files.rename(moved, file);
                } else if (!known.contains(file)) {
                    long before = skipped.count();
                    importer.read(path, file, wrong -> skipped.add(String.valueOf(wrong.getMessage())));
                    files.finish(file, skipped.count() == before, reading);
                }
            } catch (ConfigurationException wrong) {
                skipped.add(String.valueOf(wrong.getMessage()));
            } catch (IOException gone) {
                skipped.add(path + " cannot be read. Check the file and its permissions.");
            }
        }
    }

    /** A file of a new name is one that has gone from its place, if it has that one's size and time. */
    private static @Nullable InboxFile formerName(InboxFile file, Set<InboxFile> known, Path folder) {
        return known.contains(file)
                        || known.stream().anyMatch(each -> each.name().equals(file.name()))
                ? null
                : known.stream()
                        .filter(each -> each.bytes() == file.bytes()
                                && each.modified() == file.modified()
                                && Files.notExists(folder.resolve(each.name())))
                        .min(Comparator.comparing(InboxFile::name))
                        .orElse(null);
    }
}

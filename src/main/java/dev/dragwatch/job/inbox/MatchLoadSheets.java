package dev.dragwatch.job.inbox;

import dev.dragwatch.fleet.LoadSheet;
import dev.dragwatch.history.InboxFile;
import dev.dragwatch.history.LoadSheets;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.TableFiles;
import dev.dragwatch.job.DatedTasklet;
import dev.dragwatch.job.Reporting;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.springframework.batch.infrastructure.item.ExecutionContext;

/** Reads the load sheets that are new or changed, and corrects the flights that they match. */
public record MatchLoadSheets(Home home, Database database) implements DatedTasklet {
    /** In the execution context: what is wrong with each row or file that was left out. */
    public static final String SKIPPED = "skippedLoadSheets";

    @Override
    public void run(LocalDate date, ExecutionContext context) {
        List<String> skipped = new ArrayList<>();
        Path folder = home.root().resolve(Home.LOAD_SHEETS);
        LoadSheets sheets = new LoadSheets(database);
        database.inTransaction(() -> {
            Set<InboxFile> known = sheets.files();
            for (Path path : TableFiles.in(folder)) {
                int before = skipped.size();
                try {
                    InboxFile file = InboxFile.of(
                            folder.relativize(path).toString().replace(File.separatorChar, '/'),
                            Files.readAttributes(path, BasicFileAttributes.class));
                    if (!known.contains(file)) {
                        List<LoadSheet> rows = LoadSheet.read(
                                path, home.fleet(), home.settings().text(), skipped::add);
                        sheets.replace(file, rows, skipped.size() == before, date);
                    }
                } catch (ConfigurationException wrong) {
                    skipped.add(String.valueOf(wrong.getMessage()));
                } catch (IOException gone) {
                    skipped.add(path + " cannot be read. Check the file and its permissions.");
                }
            }
            sheets.match(home.fleet());
        });
        DatedTasklet.putTexts(context, SKIPPED, Reporting.firstFew(skipped));
    }
}

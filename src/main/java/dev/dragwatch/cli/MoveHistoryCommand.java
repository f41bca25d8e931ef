package dev.dragwatch.cli;

import dev.dragwatch.cli.common.HomeCommand;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.history.store.HistoryCopy;
import dev.dragwatch.history.store.Store;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.job.ExitCodes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;

@Command(
        name = "move-history",
        description = "Copies the home's H2 history into the empty PostgreSQL database that job.yaml names.")
final class MoveHistoryCommand extends HomeCommand {
    @Override
    public Integer call() throws IOException {
        Home loaded = home();
        Path file = Store.h2File(loaded.databaseFolder());
        if (!loaded.settings().database().isPostgres()) {
            throw new ConfigurationException(
                    "job.yaml, key url under database: set it to the PostgreSQL database to move to.");
        }
        if (!Files.exists(file)) {
            throw new ConfigurationException(file + " does not exist, so there is no history to move. Check --home.");
        }
        try (Database from = Database.open(Store.lockH2(loaded.databaseFolder()));
                Database to = loaded.openDatabase()) {
            if (!HistoryCopy.isEmpty(to)) {
                throw new ConfigurationException(
                        "The PostgreSQL database already holds flights. Name an empty database or schema in job.yaml.");
            }
            say("Copied " + HistoryCopy.copy(from, to) + " results to PostgreSQL. " + file
                    + " is no longer used, and was left in place.");
        }
        return ExitCodes.DONE;
    }
}

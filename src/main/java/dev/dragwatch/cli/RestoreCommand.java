package dev.dragwatch.cli;

import dev.dragwatch.cli.common.HomeCommand;
import dev.dragwatch.home.Backup;
import dev.dragwatch.home.Home;
import dev.dragwatch.job.ExitCodes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Makes a home from a backup. Never overwrites a history.")
final class RestoreCommand extends HomeCommand {
    @Parameters(paramLabel = "FILE", description = "A zip file that backup wrote.")
    Path archive;

    @Override
    public Integer call() throws IOException {
        Optional<Path> aside = Backup.restore(archive, folder);
        Home restored = home();
        say("Restored the settings and history into " + restored.root());
        aside.ifPresent(
                former -> say(
                        "The settings and tables that were there are set aside in " + former
                                + ". They may be newer than the backup's: copy back any later work, engines, items and decisions before the next run."));
        if (restored.settings().database().isPostgres()) {
            say("The settings name PostgreSQL. Load the history into it with 'dragwatch move-history --home " + folder
                    + "'.");
        }
        return ExitCodes.DONE;
    }
}

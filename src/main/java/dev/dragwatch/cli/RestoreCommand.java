package dev.dragwatch.cli;

import dev.dragwatch.cli.common.HomeCommand;
import dev.dragwatch.home.Backup;
import dev.dragwatch.home.Home;
import dev.dragwatch.job.ExitCodes;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Makes a home from a backup. Never overwrites a history.")
final class RestoreCommand extends HomeCommand {
    @Parameters(paramLabel = "FILE", description = "A zip file that backup wrote.")
    Path archive;

    @Override
    public Integer call() throws IOException {
        Backup.restore(archive, folder);
        Home restored = home();
        say("Restored the settings and history into " + restored.root());
        if (restored.settings().database().isPostgres()) {
            say("The settings name PostgreSQL. Load the history into it with 'dragwatch move-history --home " + folder
                    + "'.");
        }
        return ExitCodes.DONE;
    }
}

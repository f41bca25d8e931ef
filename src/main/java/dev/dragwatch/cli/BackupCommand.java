package dev.dragwatch.cli;

import dev.dragwatch.cli.common.HomeCommand;
import dev.dragwatch.home.Backup;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.job.ExitCodes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "backup", description = "Writes the home's settings and history to one zip file.")
final class BackupCommand extends HomeCommand {
    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The zip file to write.")
    Path archive;

    @Override
    public Integer call() throws IOException {
        Path target = archive.toAbsolutePath();
        Home loaded = home();
        if (Files.isDirectory(target)) {
            throw new ConfigurationException(
                    archive + " is a folder. Name a file, such as " + archive.resolve("dragwatch.zip") + ".");
        }
        Files.createDirectories(target.getParent());
        Backup.write(loaded, target);
        say("Wrote " + target);
        return ExitCodes.DONE;
    }
}

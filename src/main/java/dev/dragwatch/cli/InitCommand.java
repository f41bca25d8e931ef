package dev.dragwatch.cli;

import dev.dragwatch.cli.common.Subcommand;
import dev.dragwatch.home.Home;
import dev.dragwatch.home.HomeTemplate;
import dev.dragwatch.job.ExitCodes;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Makes a home with an empty inbox and commented settings. Overwrites nothing.")
final class InitCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The folder to make.")
    Path folder;

    @Override
    public Integer call() throws IOException {
        HomeTemplate.fill(folder);
        say("The home is ready. Next:");
        say("  1. List your aircraft in " + folder.resolve(Home.CONFIG).resolve("fleet.csv"));
        say("  2. Put recordings in " + folder.resolve("inbox"));
        say("  3. dragwatch run --home " + folder);
        return ExitCodes.DONE;
    }
}

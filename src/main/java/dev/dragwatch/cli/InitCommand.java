package dev.dragwatch.cli;

import dev.dragwatch.cli.common.Subcommand;
import dev.dragwatch.home.Home;
import dev.dragwatch.home.HomeTemplate;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.job.ExitCodes;
import dev.dragwatch.job.setup.HomeDraft;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description =
                "Makes a home with commented settings, and drafts them from your recordings if you name their folder. Overwrites nothing.")
final class InitCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The folder to make.")
    Path folder;

    @CommandLine.Option(
            names = "--from",
            paramLabel = "FOLDER",
            description = "A folder of recordings. It becomes the inbox, and is never changed.")
    @Nullable
    Path recordings;

    @CommandLine.Option(
            names = "--type",
            paramLabel = "ICAO",
            description = "With --from, the type of every tail, such as A321.")
    @Nullable
    String designator;

    @Override
    public Integer call() throws IOException {
        if (recordings != null) {
            HomeDraft.Summary told = HomeDraft.make(folder, recordings, designator);
            list("The home is ready, with its settings in " + folder.resolve(Home.CONFIG) + ".", told.found());
            list("DragWatch has assumed this:", told.assumed());
            list("It could not know this:", told.unknown());
            say("Next: dragwatch check --home " + folder);
            return ExitCodes.DONE;
        }
        if (designator != null) {
            throw new ConfigurationException("--type needs --from. Name the folder of your recordings too.");
        }
        HomeTemplate.fill(folder);
        say("The home is ready. Next:");
        say("  1. List your aircraft in " + folder.resolve(Home.CONFIG).resolve("fleet.csv"));
        say("  2. Put recordings in " + folder.resolve("inbox"));
        say("  3. dragwatch check --home " + folder);
        say("  4. dragwatch run --home " + folder);
        return ExitCodes.DONE;
    }
}

package dev.dragwatch.cli;

import dev.dragwatch.cli.common.HomeCommand;
import dev.dragwatch.job.ExitCodes;
import dev.dragwatch.job.setup.HomeCheck;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
        name = "check",
        description = "Says what would stop or weaken a run, and what the factors still need. Stores nothing.")
final class CheckCommand extends HomeCommand {
    @Override
    public Integer call() throws IOException {
        HomeCheck.Checked checked = HomeCheck.of(folder);
        list("The tables are read like this:", checked.tables());
        checked.lines().forEach((level, lines) -> list(level.heading, lines));
        say(checked.read());
        if (checked.lines().containsKey(HomeCheck.Level.STOPS)) {
            return ExitCodes.WRONG_USAGE;
        }
        say((checked.lines().containsKey(HomeCheck.Level.LOSES)
                        ? "Nothing would stop a run, but first mend what it would lose. Then: "
                        : "Nothing would stop a run. Next: ")
                + "dragwatch run --home " + folder);
        return ExitCodes.DONE;
    }
}

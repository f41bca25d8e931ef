package dev.dragwatch.cli;

import dev.dragwatch.cli.common.Subcommand;
import dev.dragwatch.job.ExitCodes;
import java.lang.management.ManagementFactory;
import picocli.CommandLine.Command;

/** The launcher does the work, before it starts this command with the archive that it has made. */
@Command(
        name = "prepare",
        description = "Makes the class-data archive that shortens every later start, as for a container image.")
final class PrepareCommand extends Subcommand {

    private static final String OPTION = "-XX:SharedArchiveFile=";

    @Override
    public Integer call() {
        say(
                ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                        .filter(argument -> argument.startsWith(OPTION))
                        .map(argument -> "The class-data archive is " + argument.substring(OPTION.length()))
                        .findFirst()
                        .orElse(
                                "No class-data archive was made. That needs bin/dragwatch and a cache folder that can be written. DragWatch runs without one."));
        return ExitCodes.DONE;
    }
}

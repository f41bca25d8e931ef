package dev.dragwatch.cli;

import dev.dragwatch.cli.common.ClassCache;
import dev.dragwatch.cli.common.Subcommand;
import dev.dragwatch.job.ExitCodes;
import picocli.CommandLine.Command;

@Command(
        name = "prepare",
        description = "Makes the cache of classes that shortens every later start, as for a container image.")
final class PrepareCommand extends Subcommand {
    @Override
    public Integer call() {
        say(
                ClassCache.find()
                        .flatMap(ClassCache::make)
                        .map(file -> "The class-data archive is " + file)
                        .orElse(
                                "No class-data archive was made. That needs bin/dragwatch and a cache folder that can be written. DragWatch runs without one."));
        return ExitCodes.DONE;
    }
}

package dev.dragwatch.cli.common;

import dev.dragwatch.home.Home;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** A command that works on an existing home. */
public abstract class HomeCommand extends Subcommand {
    @Option(names = "--home", required = true, paramLabel = "DIR", description = "The home, as made by init.")
    public Path folder;

    public Home home() {
        return Home.load(folder);
    }
}

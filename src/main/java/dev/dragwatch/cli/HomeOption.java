package dev.dragwatch.cli;

import dev.dragwatch.home.Home;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** {@code --home}. */
final class HomeOption {
    @Option(names = "--home", required = true, paramLabel = "DIR", description = "The home, as made by init.")
    Path folder;

    Home load() {
        return Home.load(folder);
    }
}

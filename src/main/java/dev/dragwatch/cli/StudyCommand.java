package dev.dragwatch.cli;

import dev.dragwatch.cli.common.Subcommand;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.job.ExitCodes;
import dev.dragwatch.lab.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "study",
        description = "Repeats the paper's simulation studies, as CSV files and one PDF.",
        showDefaultValues = true)
final class StudyCommand extends Subcommand {
    @Option(names = "--out", paramLabel = "DIR", defaultValue = "dragwatch-study", description = "The folder to write.")
    Path folder;

    @Option(names = "--seed", defaultValue = "1", description = "The same seed gives the same files.")
    long seed;

    @Override
    public Integer call() throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new ConfigurationException(folder + " is a file. Name a folder.");
        }
        Study.run(folder, seed, this::say);
        say("Start with " + folder.resolve(Study.PDF));
        return ExitCodes.DONE;
    }
}

package dev.dragwatch.cli;

import dev.dragwatch.job.ExitCodes;
import dev.dragwatch.job.cluster.Worker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "worker", description = "Reads files for a manager's runs, until it is stopped.")
final class WorkerCommand extends Subcommand {
    @Mixin
    HomeOption home;

    @Override
    public Integer call() throws InterruptedException {
        Worker.serve(home.load(), this::say);
        return ExitCodes.DONE;
    }
}

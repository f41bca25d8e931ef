package dev.dragwatch.cli;

import dev.dragwatch.cli.common.HomeCommand;
import dev.dragwatch.job.ExitCodes;
import dev.dragwatch.job.cluster.Worker;
import picocli.CommandLine.Command;

@Command(name = "worker", description = "Reads files for a manager's runs, until it is stopped.")
final class WorkerCommand extends HomeCommand {
    @Override
    public Integer call() throws InterruptedException {
        Worker.serve(home(), this::say);
        return ExitCodes.DONE;
    }
}

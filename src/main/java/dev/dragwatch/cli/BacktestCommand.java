package dev.dragwatch.cli;

import dev.dragwatch.cli.common.HomeCommand;
import dev.dragwatch.home.Home;
import dev.dragwatch.job.ExitCodes;
import dev.dragwatch.lab.backtest.Backtest;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "backtest",
        description =
                "Measures the monitor on the home's own stored flights, with planted faults and placebo trials. Changes nothing in the home.")
final class BacktestCommand extends HomeCommand {
    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder for detection.csv, calibration.csv and backtest.pdf.")
    Path target;

    @Option(
            names = "--type",
            paramLabel = "ICAO",
            description = "Only this type, or one variant such as A321-IAE. Default: all together.")
    @Nullable
    String type;

    @Option(
            names = "--seed",
            defaultValue = "1",
            description = "Draws the tails and the dates. Default: ${DEFAULT-VALUE}.")
    long seed;

    @Override
    public Integer call() throws IOException {
        Home loaded = home();
        loaded.requireApart(target);
        Backtest.run(loaded, type, seed, target, display()).forEach(this::say);
        say("Start with " + target.resolve("backtest.pdf"));
        return ExitCodes.DONE;
    }
}

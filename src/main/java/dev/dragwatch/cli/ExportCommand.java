package dev.dragwatch.cli;

import dev.dragwatch.cli.common.HomeCommand;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.history.store.ReportView;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Names;
import dev.dragwatch.job.ExitCodes;
import dev.dragwatch.report.AtomicFile;
import dev.dragwatch.report.csv.Column;
import dev.dragwatch.report.csv.Csv;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description =
                "Writes the history as four CSV files: flights with their corrected values, daily levels, factors and recommendations.")
final class ExportCommand extends HomeCommand {
    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write to.")
    Path target;

    @Option(names = "--from", paramLabel = "YYYY-MM-DD", description = "The first day. Default: the whole history.")
    LocalDate from = LocalDate.of(1, 1, 1);

    @Option(names = "--to", paramLabel = "YYYY-MM-DD", description = "The last day.")
    LocalDate to = LocalDate.of(9999, 12, 31);

    @Override
    public Integer call() throws IOException {
        if (from.isAfter(to)) {
            throw new ConfigurationException("--from " + from + " is after --to " + to + ". Swap them.");
        }
        Home loaded = home();
        loaded.requireApart(target);
        try (Database database = loaded.openDatabase()) {
            for (ReportView view : ReportView.values()) {
                Path file = target.resolve(Names.label(view) + ".csv");
                AtomicFile.write(file, out -> write(view, database, out));
                say("Wrote " + file);
            }
        }
        return ExitCodes.DONE;
    }

    private void write(ReportView view, Database database, OutputStream out) {
        List<Csv<List<String>>> opened = new ArrayList<>();
        view.read(database, from, to, fields -> {
            opened.add(new Csv<>(
                    IntStream.range(0, fields.size())
                            .mapToObj(i -> new Column<List<String>>(
                                    fields.get(i).name(), fields.get(i).numeric(), cells -> cells.get(i)))
                            .toList(),
                    ',',
                    out));
            return opened.get(0)::add;
        });
        opened.forEach(Csv::flush);
    }
}

package dev.dragwatch.cli;

import dev.dragwatch.cli.common.ClassCache;
import dev.dragwatch.cli.common.CommandGroups;
import dev.dragwatch.cli.common.Failures;
import dev.dragwatch.home.Version;
import java.io.ObjectInputFilter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.slf4j.simple.SimpleLogger;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code dragwatch} command. */
@Command(
        name = "dragwatch",
        description = "Monitors airliners' drag and fuel burn from quick-access-recorder files.",
        mixinStandardHelpOptions = true,
        versionProvider = DragWatch.VersionText.class,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {
            DemoCommand.class,
            InitCommand.class,
            PrepareCommand.class,
            CheckCommand.class,
            RunCommand.class,
            InspectCommand.class,
            SuggestMapCommand.class,
            HistoryCommand.class,
            ExplainCommand.class,
            ExportCommand.class,
            BacktestCommand.class,
            ReportCommand.class,
            ReprocessCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            MoveHistoryCommand.class,
            WorkerCommand.class,
            SimulateCommand.class,
            StudyCommand.class,
            BenchmarkCommand.class
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Done",
            "1:Failed; the same command resumes it",
            "2:Wrong usage or settings; nothing changed",
            "3:Done, but this run rejected files",
            "4:Another run holds this home"
        })
public final class DragWatch {
    /** Nothing that DragWatch stores or receives is a Java object, so none is ever opened. */
    private static final String SERIAL_FILTER = "!*";

    @Option(
            names = "--verbose",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Print the libraries' warnings, and the stack trace of a failure.")
    boolean verbose;

    private DragWatch() {}

    public static void main(String[] arguments) {
        if (ObjectInputFilter.Config.getSerialFilter() == null) {
            ObjectInputFilter.Config.setSerialFilter(ObjectInputFilter.Config.createFilter(SERIAL_FILTER));
        }

        int exitCode = execute(utf8(System.out), utf8(System.err), arguments);
        if (List.of(arguments).equals(List.of("run", "--help"))) {
            // Release 1.1.0 offered this as the way to make the cache.
            ClassCache.find().ifPresent(ClassCache::make);
        } else if (arguments.length > 0 && arguments[0].equals("run")) {
            ClassCache.find().ifPresent(ClassCache::makeLater);
        }
        System.exit(exitCode);
    }

    static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        System.setProperty("shut.up.ojAlgo", "true");
        System.setProperty("java.awt.headless", "true");
        DragWatch root = new DragWatch();
        CommandLine line = new CommandLine(root)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .registerConverter(LocalDate.class, DragWatch::date)
                .setExecutionStrategy(parsed -> {
                    if (root.verbose) {
                        System.setProperty(SimpleLogger.DEFAULT_LOG_LEVEL_KEY, "warn");
                    }
                    return new CommandLine.RunLast().execute(parsed);
                })
                .setParameterExceptionHandler((wrong, given) -> Failures.usage(wrong, err))
                .setExecutionExceptionHandler(
                        (failure, command, parsed) -> Failures.explain(failure, root.verbose, err));
        CommandGroups.useIn(line);
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError full) {
            return Failures.explain(full, root.verbose, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static LocalDate date(String text) {
        try {
            if (text.matches("(19|2\\d)\\d\\d-\\d\\d-\\d\\d")) {
                return LocalDate.parse(text);
            }
        } catch (DateTimeParseException e) {
            throw new CommandLine.TypeConversionException("there is no day " + text + ". Write it as YYYY-MM-DD");
        }
        throw new CommandLine.TypeConversionException("'" + text + "' is not a date. Write it as YYYY-MM-DD");
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }

    static final class VersionText implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"DragWatch " + Version.CURRENT};
        }
    }
}

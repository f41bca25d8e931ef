package dev.dragwatch.cli.common;

import dev.dragwatch.history.store.HomeBusyException;
import dev.dragwatch.history.store.TextEncoding;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.job.ExitCodes;
import dev.dragwatch.job.JobFailedException;
import dev.dragwatch.job.cluster.WorkersException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import picocli.CommandLine;

/** Turns what went wrong into a line or two, and an exit code. */
public final class Failures {
    /** By SQL state: a lock that was not had in time, and a character that the encoding lacks. */
    private static final Map<String, String> REMEDIES = Map.of(
            "55P03",
            ". Another session has held a lock on DragWatch's tables for too long (server-timeout-s). End it.",
            "22P05",
            ". " + TextEncoding.REMEDY);

    private Failures() {}

    public static int usage(CommandLine.ParameterException wrong, PrintWriter err) {
        err.println(Subcommand.oneLine(String.valueOf(wrong.getMessage())));
        if (wrong.getCommandLine().getSubcommands().isEmpty()) {
            CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
            err.println("See '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        } else {
            wrong.getCommandLine().usage(err);
        }
        return ExitCodes.WRONG_USAGE;
    }

    public static int explain(Throwable failure, boolean verbose, PrintWriter err) {
        if (verbose) {
            failure.printStackTrace(err);
        }
        err.println(Subcommand.oneLine(describe(failure)));
        if (isRefusal(failure)) {
            return failure instanceof HomeBusyException ? ExitCodes.BUSY : ExitCodes.WRONG_USAGE;
        }
        err.println(
                "Nothing that was stored is lost. Remove the cause and give the same command again; --verbose shows more.");
        return ExitCodes.FAILED;
    }

    static String describe(Throwable failure) {
        if (isRefusal(failure)) {
            return String.valueOf(failure.getMessage());
        }
        String what = failure instanceof JobFailedException ? failure.getMessage() : "DragWatch failed";
        return what
                + (failure instanceof JobFailedException && failure.getCause() == null ? "" : ": " + cause(failure));
    }

    private static boolean isRefusal(Throwable failure) {
        return failure instanceof ConfigurationException || failure instanceof HomeBusyException;
    }

    /** The deepest cause, with the database's words too where those name the server or the file. */
    private static String cause(Throwable failure) {
        Throwable root = failure;
        String database = "";
        String remedy = "";
        while (root.getCause() != null) {
            if (root instanceof SQLException) {
                database = firstLine(root) + ": ";
            }
            root = root.getCause();
        }
        if (root instanceof SQLException refusal) {
            remedy = REMEDIES.getOrDefault(String.valueOf(refusal.getSQLState()), "");
        }
        if (root instanceof OutOfMemoryError) {
            return "out of memory. Raise -Xmx in JAVA_OPTS, or lower threads in job.yaml.";
        }
        if (root instanceof AccessDeniedException) {
            return "no permission for " + root.getMessage();
        }
        if (root instanceof FileAlreadyExistsException) {
            return root.getMessage() + " is in the way";
        }
        if (root instanceof NoSuchFileException) {
            return root.getMessage() + " does not exist";
        }
        if (root instanceof TimeoutException) {
            return "the workers did not finish within timeout-minutes. Check that they run and reach the broker.";
        }
        boolean speaksForItself = root instanceof IOException
                || root instanceof SQLException
                || root instanceof ConfigurationException
                || root instanceof WorkersException;
        return database + (speaksForItself ? "" : root.getClass().getSimpleName() + ": ") + firstLine(root) + remedy;
    }

    private static String firstLine(Throwable failure) {
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }
}

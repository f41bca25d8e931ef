package dev.dragwatch.cli.common;

import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Names;
import dev.dragwatch.job.Progress;
import java.io.Console;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;

/** What all commands share: their output. */
public abstract class Subcommand implements Callable<Integer> {
    @CommandLine.Spec
    public CommandLine.Model.CommandSpec spec;

    public PrintWriter out() {
        return spec.commandLine().getOut();
    }

    /** Prints one line, whatever a user's text in it holds. */
    public void say(String line) {
        out().println(oneLine(line));
    }

    /** Prints nothing if there are no lines. */
    public void list(String heading, List<String> lines) {
        if (!lines.isEmpty()) {
            say(heading);
            lines.forEach(line -> say("  - " + line));
        }
    }

    public Progress.Display display() {
        return new Progress.Display(
                out(),
                !"dumb".equals(System.getenv("TERM"))
                        && Optional.ofNullable(System.console())
                                .filter(Subcommand::isTerminal)
                                .isPresent());
    }

    /** From Java 22 there may be a console without a terminal, and only then is there a method that tells. */
    private static boolean isTerminal(Console console) {
        try {
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    /** Control characters in a name must not start a false log line or steer a terminal. */
    public static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
    }

    /** The constant that an option names, or an error with the nearest valid name. */
    public static <E extends Enum<E>> E choice(String what, Class<E> type, String name) {
        return Names.parse(type, name)
                .orElseThrow(() -> new ConfigurationException("Unknown " + what + " '" + name + "'."
                        + Names.suggestion(
                                name,
                                Arrays.stream(type.getEnumConstants())
                                        .map(Names::label)
                                        .toList())));
    }
}

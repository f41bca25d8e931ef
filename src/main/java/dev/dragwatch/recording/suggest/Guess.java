package dev.dragwatch.recording.suggest;

import dev.dragwatch.input.Names;
import dev.dragwatch.recording.Messages;
import dev.dragwatch.recording.Signal;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One line of a draft.
 *
 * @param keys the mapping's keys after its names, as YAML
 * @param remark how sure it is, and why
 */
record Guess(Signal signal, List<NamedChannel> channels, boolean summed, String keys, boolean doubtful, String remark) {
    /** A doubtful one is commented out. */
    String line() {
        String names = channels.stream().map(channel -> quoted(channel.name)).collect(Collectors.joining(", "));
        return (doubtful ? "  # " : "  ") + Names.label(signal) + ": {" + (summed ? "sum" : "names") + ": [" + names
                + "]" + keys + "}  # " + Messages.line(remark);
    }

    static String quoted(String text) {
        return '"'
                + Messages.line(text)
                        .replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replaceAll("[\\u2028\\u2029]", " ")
                + '"';
    }
}

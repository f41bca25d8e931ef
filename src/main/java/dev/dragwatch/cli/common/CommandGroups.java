package dev.dragwatch.cli.common;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import picocli.CommandLine;

/** Lists the commands in groups, with the everyday ones first. */
public final class CommandGroups {
    private record Group(String title, List<String> commands) {}

    private static final List<Group> GROUPS = List.of(
            new Group("Every day", List.of("run", "report", "history", "explain", "inspect")),
            new Group("Setting up", List.of("demo", "init", "check", "suggest-map", "prepare")),
            new Group(
                    "Looking after the history",
                    List.of("reprocess", "export", "backup", "restore", "move-history", "worker")),
            new Group("Testing the method", List.of("backtest", "simulate", "study", "benchmark")));

    private CommandGroups() {}

    public static void useIn(CommandLine root) {
        root.getHelpSectionMap().put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING, help -> "");
        root.getHelpSectionMap()
                .put(
                        CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST,
                        help -> GROUPS.stream().map(group -> list(help, group)).collect(Collectors.joining()));
    }

    private static String list(CommandLine.Help help, Group group) {
        Map<String, CommandLine.Help> commands = new LinkedHashMap<>();
        group.commands.forEach(name ->
                commands.put(name, Objects.requireNonNull(help.subcommands().get(name))));
        return help.createHeading("%n%s:%n", group.title) + help.commandList(commands);
    }
}

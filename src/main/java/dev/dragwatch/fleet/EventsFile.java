package dev.dragwatch.fleet;

import dev.dragwatch.fleet.MaintenanceEvent.Kind;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Dates;
import dev.dragwatch.input.InputTable;
import dev.dragwatch.input.TextSettings;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads maintenance-events.csv. */
public final class EventsFile {
    private static final String NUMBER = "(?:no\\.? ?|#)?([1-4])(?![\\p{L}\\d]|[-.,:/]\\d)";
    private static final Pattern ENGINE_CELL =
            Pattern.compile("(?i)(?:eng(?:ine)?\\.? ?)?" + "(?:no\\.? ?|#)?([0-4])(?:[.,]0+)?");
    private static final Pattern ENGINE_IN_NOTE =
            Pattern.compile("(?i)(?:\\beng(?:ine)?\\.?[ -]?|(?<![\\p{L}\\d])(?=#)|\\b(?=no\\.? ?[1-4] eng))" + NUMBER);
    private static final Pattern LONE_DIGIT = Pattern.compile("(?<![\\p{L}\\d])[1-4](?![\\p{L}\\d])");
    private static final Pattern SEVERAL = Pattern.compile("(?i)\\b(both|all|engines)\\b");

    private EventsFile() {}

    /** The events in order of time, without repeats. A missing or empty file has none. */
    public static List<MaintenanceEvent> read(
            Path file, Fleet fleet, TextSettings settings, Consumer<ConfigurationException> skipped) {
        return InputTable.<MaintenanceEvent>readSkipping(
                        file,
                        settings,
                        List.of("tail", "date", "event"),
                        List.of("note", "engine"),
                        rows -> {
                            Dates dates = Dates.of(settings, rows, "date");
                            return row -> event(row, fleet, dates);
                        },
                        skipped)
                .stream()
                .distinct()
                .sorted(Comparator.comparing(MaintenanceEvent::time)
                        .thenComparing(MaintenanceEvent::tail)
                        .thenComparing(MaintenanceEvent::kind)
                        .thenComparingInt(MaintenanceEvent::engine)
                        .thenComparing(MaintenanceEvent::note))
                .toList();
    }

    private static MaintenanceEvent event(InputTable.Row row, Fleet fleet, Dates dates) {
        Aircraft aircraft = fleet.require(row);
        Kind kind = row.choice("event", Kind.class);
        Instant time = row.time("date", dates);
        String note = row.get("note").replaceAll("\\R", "\n");
        return new MaintenanceEvent(aircraft.tail(), time, kind, engine(row, kind, aircraft), note);
    }

    private static int engine(InputTable.Row row, Kind kind, Aircraft aircraft) {
        int engines = aircraft.type().engines();
        String cell = row.get("engine");
        if (cell.isEmpty()) {
            int named = kind == Kind.ENGINE_CHANGE || kind == Kind.ENGINE_WASH || kind == Kind.ENGINE_REPAIR
                    ? engineIn(withoutIds(row.get("note"), aircraft))
                    : 0;
            return named <= engines ? named : 0;
        }
        if (cell.matches("(?i)all|both")) {
            return 0;
        }
        Matcher number = ENGINE_CELL.matcher(cell);
        if (!number.matches() || Integer.parseInt(number.group(1)) > engines) {
            throw row.error("engine is '" + cell + "', but must be a position from 1 to " + engines
                    + ", or blank for all. Give each engine its own row.");
        }
        return Integer.parseInt(number.group(1));
    }

    /** The last number of XA-002-engine-1 counts findings, and names no engine. */
    private static String withoutIds(String note, Aircraft aircraft) {
        String tails = aircraft.tails().map(Pattern::quote).collect(Collectors.joining("|"));
        return note.replaceAll("(?i)(" + tails + ")" + MaintenanceEvent.ID_END, "");
    }

    /** Any other small number, as in "engine 1 and 2", leaves room for doubt. */
    private static int engineIn(String note) {
        Set<String> named =
                ENGINE_IN_NOTE.matcher(note).results().map(hit -> hit.group(1)).collect(Collectors.toSet());
        boolean certain = named.size() == 1
                && !SEVERAL.matcher(note).find()
                && LONE_DIGIT.matcher(note).results().allMatch(hit -> named.contains(hit.group()));
        return certain ? Integer.parseInt(named.iterator().next()) : 0;
    }
}

package dev.dragwatch.fleet;

import dev.dragwatch.fleet.MaintenanceEvent.Kind;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Dates;
import dev.dragwatch.input.InputTable;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.TextSettings;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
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
    private static final Pattern SIDE = Pattern.compile(
            "(?i)\\b(?:(l/?h|left)|(r/?h|right))(?:[ -]hand)?\\b(?:([ -]eng(?:ine)?\\b)|(?= *(?:and|&|\\+|/|,) *(?:l/?h|r/?h|left|right)\\b))");
    private static final Pattern SEVERAL =
            Pattern.compile("(?i)\\b(both|all|engines)\\b|(and|&|\\+) *(l/?h|r/?h|left|right)\\b");

    private EventsFile() {}

    /** The events and the engine changes of engines.csv, in order of time and without repeats. A missing or empty file has none. */
    public static List<MaintenanceEvent> read(
            Path file,
            Fleet fleet,
            Installations engines,
            TextSettings settings,
            Consumer<ConfigurationException> skipped) {
        List<MaintenanceEvent> logged = new InputTable(
                        file,
                        settings,
                        List.of("tail", "date", "event"),
                        List.of("note", "engine", "serial", "trial", "until"))
                .forgivingSlipsFor("serial", "trial", "until")
                .readSkipping(
                        rows -> {
                            Dates dates = Dates.of(settings, rows, "date", "until");
                            return row -> event(row, fleet, engines, dates);
                        },
                        skipped);
        return engines.with(logged).stream()
                .sorted(Comparator.comparing(MaintenanceEvent::time)
                        .thenComparing(MaintenanceEvent::tail)
                        .thenComparing(MaintenanceEvent::kind)
                        .thenComparingInt(MaintenanceEvent::engine)
                        .thenComparing(MaintenanceEvent::note))
                .toList();
    }

    /** The position that a cell names, or −1. */
    static int position(String cell) {
        Matcher number = ENGINE_CELL.matcher(cell);
        return number.matches() ? Integer.parseInt(number.group(1)) : -1;
    }

    /** A serial says which engine was washed or repaired. Which one was installed is for engines.csv to say. */
    private static MaintenanceEvent event(InputTable.Row row, Fleet fleet, Installations engines, Dates dates) {
        boolean hasSerial = !engines.isEmpty() && !row.get("serial").matches(FleetFile.NONE);
        Aircraft aircraft = hasSerial && row.get("tail").isEmpty() ? null : fleet.require(row);
        Kind kind = row.choice("event", Kind.class);
        Instant time = row.time("date", dates);
        MaintenanceEvent event = new MaintenanceEvent(
                aircraft == null ? "" : aircraft.tail(),
                time,
                kind,
                aircraft == null ? 0 : engine(row, kind, aircraft),
                row.get("note").replaceAll("\\R", "\n"),
                "",
                trial(row, kind),
                kind == Kind.DEFERRED ? until(row, dates) : null);
        if (hasSerial && (kind == Kind.ENGINE_REPAIR || kind == Kind.ENGINE_WASH)) {
            return engines.locate(event, row);
        }
        if (aircraft == null) {
            throw row.error("'tail' is blank. Only an engine-repair or an engine-wash may name a serial in its place.");
        }
        return event;
    }

    private static String trial(InputTable.Row row, Kind kind) {
        String name =
                row.get("trial").matches(FleetFile.NONE) ? "" : row.get("trial").replaceAll("\\s+", " ");
        if (!name.isEmpty() && !kind.isJob()) {
            throw row.error("a " + Names.label(kind)
                    + " row cannot be part of a trial, since it changes no fuel. Leave 'trial' blank.");
        }
        return name;
    }

    private static LocalDate until(InputTable.Row row, Dates dates) {
        if (row.get("until").matches(FleetFile.NONE) || !row.day("until", dates).isAfter(row.day("date", dates))) {
            throw row.error(
                    "a deferred finding needs a later day on which it comes back. Put that in the column 'until'.");
        }
        return row.day("until", dates);
    }

    private static int engine(InputTable.Row row, Kind kind, Aircraft aircraft) {
        int engines = aircraft.type().engines();
        String cell = row.get("engine");
        if (cell.isEmpty()) {
            int named = kind == Kind.ENGINE_CHANGE || kind == Kind.ENGINE_WASH || kind == Kind.ENGINE_REPAIR
                    ? engineIn(withSidesNumbered(withoutIds(row.get("note"), aircraft), engines))
                    : 0;
            return named <= engines ? named : 0;
        }
        if (cell.matches("(?i)all|both")) {
            return 0;
        }
        int position =
                position(withSidesNumbered(cell.replaceFirst("(?i)^(l/?h|r/?h|left|right)$", "$1 engine"), engines));
        if (position < 0 || position > engines) {
            throw row.error("engine is '" + cell + "', but must be a position from 1 to " + engines
                    + ", or blank for all. Give each engine its own row.");
        }
        return position;
    }

    /** Only a twin has one engine on each side. A side that stands alone, as in "LH and RH eng", becomes a number that leaves room for doubt. */
    private static String withSidesNumbered(String text, int engines) {
        return engines != 2
                ? text
                : SIDE.matcher(text)
                        .replaceAll(side -> (side.group(3) == null ? "" : "engine ") + (side.group(1) != null ? 1 : 2));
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

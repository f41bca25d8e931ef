package dev.dragwatch.fleet;

import dev.dragwatch.fleet.MaintenanceEvent.Kind;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.TextSettings;
import dev.dragwatch.input.table.InputTable;
import dev.dragwatch.input.table.TableColumn;
import dev.dragwatch.input.table.TableColumn.Trait;
import dev.dragwatch.input.table.TableListener;
import dev.dragwatch.input.table.TableRow;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads maintenance-events.csv. */
public final class EventsFile {
    private static final int MOST_ROWS = 500_000;
    private static final Pattern ID_END = Pattern.compile("(?i)" + MaintenanceEvent.ID_END);

    /** {@code others} has the cells that are not read. */
    private record Listed(MaintenanceEvent event, String others) {}

    private EventsFile() {}

    /** The events and the engine changes of engines.csv, in order of time and without repeats. A missing or empty file has none. */
    public static List<MaintenanceEvent> read(
            Path file, Fleet fleet, Installations engines, TextSettings settings, TableListener listener) {
        List<Listed> rows = new InputTable(file, settings, kind(engines))
                .readAll(row -> new Listed(event(row, fleet, engines), row.others()), listener);
        Map<MaintenanceEvent, String> first = new HashMap<>();
        Set<MaintenanceEvent> several = rows.stream()
                .filter(row ->
                        !first.computeIfAbsent(row.event, unused -> row.others).equals(row.others))
                .map(Listed::event)
                .collect(Collectors.toSet());
        // Rows that differ only in a column that is not read are two jobs.
        List<MaintenanceEvent> logged = rows.stream()
                .map(row -> several.contains(row.event) ? row.event.noting(row.others) : row.event)
                .toList();
        return engines.with(logged).stream()
                .sorted(Comparator.comparing(MaintenanceEvent::time)
                        .thenComparing(MaintenanceEvent::tail)
                        .thenComparing(MaintenanceEvent::kind)
                        .thenComparingInt(MaintenanceEvent::engine)
                        .thenComparing(MaintenanceEvent::note))
                .toList();
    }

    private static InputTable.Kind kind(Installations engines) {
        return InputTable.Kind.of(
                "maintenance-events",
                MOST_ROWS,
                TableColumn.TAIL,
                TableColumn.date("date")
                        .with(Trait.REQUIRED)
                        .called(
                                "(work)?(complet(ed|ion)|done|performed|accomplish(ed|ment)|closed|release(d)?|finished)")
                        .called("(event|work|maintenance|maint|task|action)?date|when"),
                TableColumn.text("event")
                        .with(Trait.REQUIRED)
                        .holding(cell -> Names.parse(Kind.class, cell).isPresent())
                        .called(
                                "(maintenance|maint)?(event|work|action|task|job|activity)?(type|kind|code|category|done)?"),
                TableColumn.NOTE,
                EnginePositions.column("engine").missedAmong("engines' positions"),
                TableColumn.text("serial")
                        .with(Trait.LATER)
                        .holding(engines::hasSerial)
                        .called(Installations.ENGINE_SERIAL)
                        .called(Installations.SERIAL)
                        .missedAmong("engines' serials"),
                TableColumn.text("trial").with(Trait.LATER).called("trial(name|id)"),
                TableColumn.date("until")
                        .with(Trait.LATER)
                        .called("defer(red|ral)?(until|to|till|end)|" + TableColumn.END));
    }

    /** A serial says which engine was washed or repaired. Which one was installed is for engines.csv to say. */
    private static MaintenanceEvent event(TableRow row, Fleet fleet, Installations engines) {
        boolean hasSerial = !engines.isEmpty() && !row.value("serial").isEmpty();
        Aircraft aircraft = hasSerial && row.get("tail").isEmpty() ? null : fleet.require(row);
        Kind kind = row.choice("event", Kind.class);
        Instant time = row.time("date");
        MaintenanceEvent event = new MaintenanceEvent(
                aircraft == null ? "" : aircraft.tail(),
                time,
                kind,
                aircraft == null ? 0 : engine(row, kind, aircraft),
                row.get("note").replaceAll("\\R", "\n"),
                "",
                trial(row, kind),
                kind == Kind.DEFERRED ? until(row) : null);
        if (hasSerial && (kind == Kind.ENGINE_REPAIR || kind == Kind.ENGINE_WASH)) {
            return engines.locate(event, row);
        }
        if (aircraft == null) {
            throw row.error("'tail' is blank. Only an engine-repair or an engine-wash may name a serial in its place.");
        }
        return event;
    }

    private static String trial(TableRow row, Kind kind) {
        String name = row.value("trial").replaceAll("\\s+", " ");
        if (!name.isEmpty() && !kind.isJob()) {
            throw row.error("a " + Names.label(kind)
                    + " row cannot be part of a trial, since it changes no fuel. Leave 'trial' blank.");
        }
        return name;
    }

    private static LocalDate until(TableRow row) {
        if (!row.has("until")) {
            throw row.lacks("until");
        }
        LocalDate until = row.lastDay("until");
        if (until == null || !until.isAfter(row.day("date"))) {
            throw row.error(
                    "a deferred finding needs a later day on which it comes back. Put that in the column 'until'.");
        }
        return until;
    }

    /** Under another heading, such as "Position", the cell of any other work may be a wheel's or a vane's. */
    private static int engine(TableRow row, Kind kind, Aircraft aircraft) {
        int engines = aircraft.type().engines();
        TableRow.Entry cell = row.entry("engine")
                .filter(entry -> kind.isOnEngines() || entry.heading().isOwnName())
                .orElse(null);
        if (cell == null) {
            return kind.isOnEngines()
                    ? EnginePositions.inNote(withoutIds(row.get("note"), aircraft), engines)
                    : EnginePositions.ALL;
        }
        int position = EnginePositions.inCell(cell.text(), engines);
        if (position < 0 || position > engines) {
            throw row.error(cell.heading().text() + " is '" + cell.text() + "', but must be a position from 1 to "
                    + engines + ", or blank for all. Give each engine its own row.");
        }
        return position;
    }

    /** The last number of XA-002-engine-1 counts findings, and names no engine. */
    private static String withoutIds(String note, Aircraft aircraft) {
        if (!ID_END.matcher(note).find()) {
            return note;
        }
        String tails = aircraft.tails().map(Pattern::quote).collect(Collectors.joining("|"));
        return note.replaceAll("(?i)(" + tails + ")" + MaintenanceEvent.ID_END, "");
    }
}

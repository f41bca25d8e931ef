package dev.dragwatch.fleet;

import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.TextSettings;
import dev.dragwatch.input.table.InputTable;
import dev.dragwatch.input.table.TableColumn;
import dev.dragwatch.input.table.TableColumn.Trait;
import dev.dragwatch.input.table.TableListener;
import dev.dragwatch.input.table.TableRow;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The rows of engines.csv: which serial is on which wing, and when. */
public final class Installations {
    /** A logged engine change this near to one of the table's is the same change. */
    private static final Duration SAME_CHANGE = Duration.ofDays(2);

    /** A whole number, perhaps with its thousands grouped or with decimals of zero. */
    private static final Pattern NUMBER = Pattern.compile("(\\d{1,3}(?:[,.' ]\\d{3})+|\\d+)(?:[.,]0{1,2})?");

    private static final int MOST_ROWS = 200_000;

    /** A row that is skipped ends no other, which may show further contradictions. They are looked for this many times. */
    private static final int MOST_PASSES = 20;

    static final String ENGINE_SERIAL = "(engine|eng)(serial(number|num|nbr|nr|no)?|sn|id)|esn";
    static final String SERIAL = "serial(number|num|nbr|nr|no)?|sn";

    private static final InputTable.Kind KIND = InputTable.Kind.of(
            "engines",
            MOST_ROWS,
            TableColumn.text("serial")
                    .with(Trait.REQUIRED)
                    .holding(cell -> EnginePositions.inCell(cell, 2) == EnginePositions.UNKNOWN)
                    .called(ENGINE_SERIAL)
                    .called(SERIAL)
                    .called("engine|eng"),
            TableColumn.TAIL,
            EnginePositions.column("position").with(Trait.REQUIRED),
            TableColumn.date("installed")
                    .with(Trait.REQUIRED)
                    .called("install(ed|ation)?|inst|fit(ted|ment)?|onwing|on|" + TableColumn.START)
                    .called("date"),
            TableColumn.date("removed")
                    .called("remov(ed|al|e)|rem|offwing|off|deinstall(ed|ation)?|" + TableColumn.END)
                    .missedAmong("dates"));

    /** {@code removed} is the latest moment while the engine stays. */
    private record Stay(String serial, String tail, int position, Instant installed, Instant removed, long line) {

        String wing() {
            return position + " " + tail;
        }

        Stay endedBy(Instant next) {
            return next.isBefore(removed) ? new Stay(serial, tail, position, installed, next, line) : this;
        }

        /** Two engines that change places are seldom fitted at the same minute. */
        boolean outlastsTheDayOf(Instant time) {
            return removed.truncatedTo(ChronoUnit.DAYS).isAfter(time);
        }
    }

    /** In order of installation, and each ended by the next on its wing. */
    private final List<Stay> stays;

    private final Map<String, List<Stay>> bySerial;

    /** The first spelling of each serial, by its key. */
    private final Map<String, String> serials;

    private Installations(List<Stay> stays, Map<String, String> serials) {
        this.stays = stays;
        this.serials = serials;
        bySerial = stays.stream().collect(Collectors.groupingBy(Stay::serial));
    }

    /** A missing or empty file has none. */
    public static Installations read(Path file, Fleet fleet, TextSettings settings, TableListener listener) {
        Map<String, String> serials = new HashMap<>();
        Set<List<Object>> seen = new HashSet<>();
        InputTable table = new InputTable(file, settings, KIND);
        List<Stay> listed = table.readAll(row -> stay(row, fleet, serials), listener).stream()
                .filter(stay -> seen.add(List.of(stay.serial, stay.wing(), stay.installed, stay.removed)))
                .sorted(Comparator.comparing(Stay::installed))
                .collect(Collectors.toCollection(ArrayList::new));
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            SortedMap<Long, String> wrong = contradictions(listed);
            if (wrong.isEmpty()) {
                return new Installations(ended(listed), serials);
            }
            wrong.forEach((line, problem) -> listener.accept(table.error(line, problem)));
            listed.removeIf(stay -> wrong.containsKey(stay.line));
        }
        listener.accept(new ConfigurationException(
                file + " contradicts itself in so many rows that none is used. Mend the first of them."));
        return new Installations(List.of(), serials);
    }

    /** The logged events and the engine changes that the table implies, each change once. */
    List<MaintenanceEvent> with(List<MaintenanceEvent> logged) {
        Map<String, NavigableMap<Instant, List<MaintenanceEvent>>> changes = logged.stream()
                .filter(event -> event.kind() == MaintenanceEvent.Kind.ENGINE_CHANGE)
                .collect(Collectors.groupingBy(
                        MaintenanceEvent::tail,
                        Collectors.groupingBy(MaintenanceEvent::time, TreeMap::new, Collectors.toList())));
        Set<String> installs =
                stays.stream().map(stay -> stay.wing() + stay.installed).collect(Collectors.toSet());
        Set<MaintenanceEvent> events = new LinkedHashSet<>(logged);
        for (Stay stay : stays) {
            Map<Instant, String> fitted = new TreeMap<>(Map.of(stay.installed, stay.serial));
            if (!stay.removed.equals(Instant.MAX) && !installs.contains(stay.wing() + stay.removed)) {
                fitted.put(stay.removed, "");
            }
            fitted.forEach((time, serial) -> {
                List<MaintenanceEvent> same = changes
                        .getOrDefault(stay.tail, Collections.emptyNavigableMap())
                        .subMap(time.minus(SAME_CHANGE), true, time.plus(SAME_CHANGE), true)
                        .values()
                        .stream()
                        .flatMap(List::stream)
                        .filter(event -> event.engine() == 0 || event.engine() == stay.position)
                        .toList();
                same.forEach(events::remove);
                events.add(new MaintenanceEvent(
                        stay.tail,
                        time,
                        MaintenanceEvent.Kind.ENGINE_CHANGE,
                        stay.position,
                        same.isEmpty() ? "" : same.get(0).note(),
                        serial,
                        same.isEmpty() ? "" : same.get(0).trial(),
                        null));
            });
        }
        return List.copyOf(events);
    }

    boolean hasSerial(String cell) {
        return serials.containsKey(key(cell));
    }

    boolean isEmpty() {
        return stays.isEmpty();
    }

    /** Work on the serial that a row names, on the wing that had it then. On the day of a move it is on none. */
    MaintenanceEvent locate(MaintenanceEvent work, TableRow row) {
        String serial = serials.get(key(serial(row)));
        if (serial == null) {
            throw row.error("the serial '" + row.get("serial") + "' is not in engines.csv."
                    + row.suggestion(row.get("serial"), serials::values));
        }
        Stay stay = bySerial.getOrDefault(serial, List.of()).stream()
                .filter(each -> each.installed.isBefore(work.time()) && each.removed.isAfter(work.time()))
                .findFirst()
                .orElse(null);
        if (stay == null) {
            return work.on("", 0, serial);
        }
        if (!work.isOffWing() && !work.tail().equals(stay.tail)) {
            throw row.error("engines.csv has the serial '" + serial + "' on " + stay.tail
                    + " on that day. Correct one of the two files, or leave the tail blank.");
        }
        return work.on(stay.tail, stay.position, serial);
    }

    private static Stay stay(TableRow row, Fleet fleet, Map<String, String> serials) {
        String serial = serial(row);
        Aircraft aircraft = fleet.require(row);
        int engines = aircraft.type().engines();
        int position = EnginePositions.inCell(row.require("position"), engines);
        if (position < 1 || position > engines) {
            throw row.error("position is '" + row.get("position") + "', but the " + aircraft.designator()
                    + " has the positions 1 to " + engines + ".");
        }
        Instant installed = row.time("installed");
        Instant removed = row.isOpen("removed") ? Instant.MAX : row.time("removed");
        if (!removed.isAfter(installed)) {
            throw row.error("removed is not after installed. Correct one of them.");
        }
        return new Stay(
                serials.computeIfAbsent(key(serial), unused -> serial),
                aircraft.tail(),
                position,
                installed,
                removed,
                row.line());
    }

    /** A spreadsheet takes a serial of digits for a number. */
    private static String serial(TableRow row) {
        String cell = Normalizer.normalize(row.require("serial"), Normalizer.Form.NFKC)
                .replaceAll("\\s+", " ");
        if (InputTable.isNone(cell)) {
            throw row.error("the serial is '" + cell + "'. Fill it in, or delete the row.");
        }
        if (cell.matches("(?i)\\d([.,]\\d+)?e\\+\\d{1,2}")) {
            BigDecimal value = new BigDecimal(cell.replace(',', '.'));
            if (value.scale() < 0) {
                throw row.error("the serial '" + cell
                        + "' has been rounded by a spreadsheet. Format the column as text, and type it again.");
            }
            cell = value.stripTrailingZeros().toPlainString();
        }
        Matcher number = NUMBER.matcher(cell);
        return number.matches() ? number.group(1).replaceAll("\\D", "") : cell;
    }

    private static String key(String serial) {
        return Fleet.key(serial).replaceFirst("^0+(?=\\d+$)", "");
    }

    private static List<Stay> ended(List<Stay> listed) {
        Map<String, Instant> next = new HashMap<>();
        List<Stay> ended = new ArrayList<>(listed);
        for (int i = listed.size() - 1; i >= 0; i--) {
            Stay stay = listed.get(i);
            ended.set(i, stay.endedBy(next.getOrDefault(stay.wing(), Instant.MAX)));
            next.put(stay.wing(), stay.installed);
        }
        return ended;
    }

    /** By line, the rows that put two engines on a wing at one moment, or else one engine in two places. Of two for the same moment, both are wrong. */
    private static SortedMap<Long, String> contradictions(List<Stay> listed) {
        SortedMap<Long, String> wrong = new TreeMap<>();
        Map<String, Stay> onWing = new HashMap<>();
        for (Stay stay : listed) {
            Stay other = onWing.put(stay.wing(), stay);
            if (other != null && other.installed.equals(stay.installed)) {
                BiConsumer<Stay, Stay> refuse = (one, rival) -> wrong.put(
                        one.line,
                        "line " + rival.line + " puts '" + rival.serial
                                + "' in the same position at the same time. Keep one of the rows.");
                refuse.accept(stay, other);
                refuse.accept(other, stay);
            }
        }
        Map<String, Stay> ofSerial = new HashMap<>();
        BiConsumer<Stay, Stay> refuse = (one, rival) -> wrong.put(
                one.line,
                "the serial '" + one.serial + "' would be in two places at once: line " + rival.line
                        + " still has it on " + rival.tail + ", position " + rival.position
                        + ". Fill in that row's 'removed', or list the engine that replaced it.");
        for (Stay stay : wrong.isEmpty() ? ended(listed) : List.<Stay>of()) {
            Stay other = ofSerial.get(stay.serial);
            if (other != null && other.installed.equals(stay.installed)) {
                refuse.accept(stay, other);
                refuse.accept(other, stay);
            } else if (other != null && other.outlastsTheDayOf(stay.installed)) {
                refuse.accept(stay, other);
            } else {
                ofSerial.put(stay.serial, stay);
            }
        }
        return wrong;
    }
}

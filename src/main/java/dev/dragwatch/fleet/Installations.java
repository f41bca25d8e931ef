package dev.dragwatch.fleet;

import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Dates;
import dev.dragwatch.input.InputTable;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.TextSettings;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The rows of engines.csv: which serial is on which wing, and when. */
public final class Installations {
    /** A logged engine change this near to one of the table's is the same change. */
    private static final Duration SAME_CHANGE = Duration.ofDays(2);

    /** A whole number, perhaps with its thousands grouped or with decimals of zero. */
    private static final Pattern NUMBER = Pattern.compile("(\\d{1,3}(?:[,.' ]\\d{3})+|\\d+)(?:[.,]0{1,2})?");

    /** {@code removed} is the latest moment while the engine stays. */
    private record Stay(
            String serial, String tail, int position, Instant installed, Instant removed, InputTable.Row row) {
        String wing() {
            return position + " " + tail;
        }

        Stay endedBy(Instant next) {
            return next.isBefore(removed) ? new Stay(serial, tail, position, installed, next, row) : this;
        }
    }

    /** In order of installation, and each ended by the next on its wing. */
    private final List<Stay> stays;
    /** The first spelling of each serial, by its key. */
    private final Map<String, String> serials;

    private Installations(List<Stay> stays, Map<String, String> serials) {
        this.stays = stays;
        this.serials = serials;
    }

    /** A missing or empty file has none. */
    public static Installations read(
            Path file, Fleet fleet, TextSettings settings, Consumer<ConfigurationException> skipped) {
        Map<String, String> serials = new HashMap<>();
        Set<List<Object>> seen = new HashSet<>();
        List<Stay> listed = new InputTable(
                        file, settings, List.of("serial", "tail", "position", "installed"), List.of("removed"))
                        .<Stay>readSkipping(
                                rows -> {
                                    Dates dates = Dates.of(settings, rows, "installed", "removed");
                                    return row -> stay(row, fleet, dates, serials);
                                },
                                skipped)
                        .stream()
                        .filter(stay -> seen.add(List.of(stay.serial, stay.wing(), stay.installed, stay.removed)))
                        .sorted(Comparator.comparing(Stay::installed))
                        .collect(Collectors.toCollection(ArrayList::new));
        // A row that is skipped ends no other, so the rest are looked at again.
        boolean dropped;
        do {
            dropped = dropContradiction(listed, skipped);
        } while (dropped);
        return new Installations(ended(listed), serials);
    }

    /** The logged events and the engine changes that the table implies, each change once. */
    List<MaintenanceEvent> with(List<MaintenanceEvent> logged) {
        Map<String, List<MaintenanceEvent>> changes = logged.stream()
                .filter(event -> event.kind() == MaintenanceEvent.Kind.ENGINE_CHANGE)
                .collect(Collectors.groupingBy(MaintenanceEvent::tail));
        Set<String> installs =
                stays.stream().map(stay -> stay.wing() + stay.installed).collect(Collectors.toSet());
        Set<MaintenanceEvent> events = new LinkedHashSet<>(logged);
        for (Stay stay : stays) {
            Map<Instant, String> fitted = new TreeMap<>(Map.of(stay.installed, stay.serial));
            if (!stay.removed.equals(Instant.MAX) && !installs.contains(stay.wing() + stay.removed)) {
                fitted.put(stay.removed, "");
            }
            fitted.forEach((time, serial) -> {
                List<MaintenanceEvent> same = changes.getOrDefault(stay.tail, List.of()).stream()
                        .filter(event -> (event.engine() == 0 || event.engine() == stay.position)
                                && Duration.between(event.time(), time).abs().compareTo(SAME_CHANGE) <= 0)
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

    boolean isEmpty() {
        return stays.isEmpty();
    }

    /** Work on the serial that a row names, on the wing that had it then. On the day of a move it is on none. */
    MaintenanceEvent locate(MaintenanceEvent work, InputTable.Row row) {
        String serial = serials.get(key(serial(row)));
        if (serial == null) {
            throw row.error("the serial '" + row.get("serial") + "' is not in engines.csv."
                    + Names.suggestion(row.get("serial"), serials.values()));
        }
        Stay stay = stays.stream()
                .filter(each -> each.serial.equals(serial)
                        && each.installed.isBefore(work.time())
                        && each.removed.isAfter(work.time()))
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

    private static Stay stay(InputTable.Row row, Fleet fleet, Dates dates, Map<String, String> serials) {
        String serial = serial(row);
        Aircraft aircraft = fleet.require(row);
        int engines = aircraft.type().engines();
        int position = EventsFile.position(row.require("position"));
        if (position < 1 || position > engines) {
            throw row.error("position is '" + row.get("position") + "', but the " + aircraft.designator()
                    + " has the positions 1 to " + engines + ".");
        }
        Instant installed = row.time("installed", dates);
        Instant removed = row.get("removed").matches(FleetFile.NONE) ? Instant.MAX : row.time("removed", dates);
        if (!removed.isAfter(installed)) {
            throw row.error("removed is not after installed. Correct one of them.");
        }
        return new Stay(
                serials.computeIfAbsent(key(serial), unused -> serial),
                aircraft.tail(),
                position,
                installed,
                removed,
                row);
    }

    /** A spreadsheet takes a serial of digits for a number. */
    private static String serial(InputTable.Row row) {
        String cell = Normalizer.normalize(row.require("serial"), Normalizer.Form.NFKC)
                .replaceAll("\\s+", " ");
        if (cell.matches(FleetFile.NONE)) {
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

    /** Takes out the earliest row that puts two engines on a wing at one moment, or else one engine in two places. */
    private static boolean dropContradiction(List<Stay> listed, Consumer<ConfigurationException> skipped) {
        Map<String, Stay> onWing = new HashMap<>();
        for (Stay stay : listed) {
            Stay other = onWing.put(stay.wing(), stay);
            if (other != null && other.installed.equals(stay.installed)) {
                skipped.accept(stay.row.error("line " + other.row.line() + " puts '" + other.serial
                        + "' in the same position at the same time. Keep one of the rows."));
                return listed.remove(stay);
            }
        }
        Map<String, Stay> ofSerial = new HashMap<>();
        List<Stay> ended = ended(listed);
        for (int i = 0; i < ended.size(); i++) {
            Stay stay = ended.get(i);
            Stay other = ofSerial.put(stay.serial, stay);
            if (other != null && other.removed.isAfter(stay.installed)) {
                skipped.accept(stay.row.error("the serial '" + stay.serial + "' would be in two places at once: line "
                        + other.row.line() + " still has it on " + other.tail + ", position " + other.position
                        + ". Fill in that row's 'removed', or list the engine that replaced it."));
                listed.remove(i);
                return true;
            }
        }
        return false;
    }
}

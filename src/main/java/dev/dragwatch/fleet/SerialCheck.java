package dev.dragwatch.fleet;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Holds the engines that cruise reports name against those that engines.csv has on their wings. */
public final class SerialCheck {
    /** A change that is listed with a date alone is taken for the end of that day, and a date may be a day out. */
    private static final Duration DOUBT = Duration.ofDays(2);

    private record Wing(String tailKey, int position) {}

    private record Contradiction(String tail, int position, String reported, String listed) {}

    private final Fleet fleet;
    /** The serial from each change on, which is blank where it is not known. */
    private final Map<Wing, NavigableMap<Instant, String>> listed = new HashMap<>();

    private final Map<Contradiction, Instant> first = new HashMap<>();

    public SerialCheck(Fleet fleet, List<MaintenanceEvent> events) {
        this.fleet = fleet;
        events.stream()
                .filter(event -> event.kind() == MaintenanceEvent.Kind.ENGINE_CHANGE)
                .forEach(change -> listed.computeIfAbsent(
                                new Wing(Fleet.key(change.tail()), change.engine()), unused -> new TreeMap<>())
                        .put(change.time(), change.serial()));
    }

    /** A report's serials, by position. */
    public void add(String tail, Instant time, List<String> serials) {
        String present = fleet.find(tail).map(Aircraft::tail).orElse(tail);
        for (int position = 1; position <= serials.size(); position++) {
            String reported = serials.get(position - 1);
            NavigableMap<Instant, String> changes =
                    listed.getOrDefault(new Wing(Fleet.key(present), position), Collections.emptyNavigableMap());
            Map.Entry<Instant, String> then = changes.floorEntry(time);
            if (then != null
                    && !digits(then.getValue()).isEmpty()
                    && !digits(reported).isEmpty()
                    && changes
                            .subMap(
                                    Objects.requireNonNullElse(changes.floorKey(time.minus(DOUBT)), Instant.MIN),
                                    time.plus(DOUBT))
                            .values()
                            .stream()
                            .noneMatch(serial -> isSame(serial, reported))) {
                first.merge(
                        new Contradiction(present, position, reported, then.getValue()),
                        time,
                        (one, other) -> one.isBefore(other) ? one : other);
            }
        }
    }

    /** One for each engine that is not where it is listed. */
    public List<String> warnings() {
        return first.entrySet().stream()
                .map(each -> each.getKey().tail + "'s cruise reports have had the serial '" + each.getKey().reported
                        + "' in position " + each.getKey().position + " since "
                        + LocalDate.ofInstant(each.getValue(), ZoneOffset.UTC) + ", but engines.csv has '"
                        + each.getKey().listed
                        + "' there. Add the engine change, or correct the serial in the aircraft.")
                .sorted()
                .toList();
    }

    /** A report has room for six characters, and so only for the end of a longer serial. */
    private static boolean isSame(String listed, String reported) {
        return digits(listed).equals(digits(reported))
                || (digits(reported).length() >= 5 && digits(listed).endsWith(digits(reported)));
    }

    private static String digits(String serial) {
        return serial.replaceAll("\\D", "").replaceFirst("^0+", "");
    }
}

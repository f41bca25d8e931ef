package dev.dragwatch.recording;

import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.Require;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a flight's tail and start in its file's name and folders. */
public final class NamePatterns {
    private static final List<String> DATE_PARTS = List.of("year", "month", "day", "hour", "minute");
    private static final Pattern GROUP = Pattern.compile("\\(\\?<(\\p{Alpha}\\p{Alnum}*)>");
    private static final int MINUTE_DIGITS = 12;
    private static final DateTimeFormatter START =
            DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

    /** Each with its groups. */
    private final Map<Pattern, List<String>> patterns = new LinkedHashMap<>();

    private final Fleet fleet;

    /** {@code day} is for a name that has no time of day. */
    public record Identity(
            @Nullable String tail,
            @Nullable Instant start,
            @Nullable LocalDate day) {}

    public NamePatterns(List<String> patterns, Fleet fleet) {
        patterns.forEach(
                pattern -> this.patterns.put(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE), groups(pattern)));
        this.fleet = fleet;
    }

    /** Refuses a pattern whose groups would tell nothing. */
    static void check(String pattern) {
        List<String> valid = Stream.concat(Stream.of("tail", "start", "second"), DATE_PARTS.stream())
                .toList();
        List<String> groups = groups(pattern);
        String place = "name-patterns has '" + pattern + "', ";
        Require.that(!groups.isEmpty(), place + "which has no group such as (?<tail>...) or (?<start>...)");
        for (String group : groups) {
            Require.that(
                    valid.contains(group),
                    place + "with the unknown group '" + group + "'." + Names.suggestion(group, valid));
        }
        Require.that(
                groups.containsAll(DATE_PARTS) || Collections.disjoint(groups, DATE_PARTS) || isDayAlone(groups),
                place + "which needs all of the groups " + String.join(", ", DATE_PARTS)
                        + ", or the first three alone");
    }

    public Identity identify(String relativeName) {
        String name = relativeName.substring(relativeName.lastIndexOf('/') + 1);
        for (Map.Entry<Pattern, List<String>> pattern : patterns.entrySet()) {
            Matcher match = pattern.getKey().matcher(name);
            if (match.matches() || match.reset(relativeName).matches()) {
                List<String> groups = pattern.getValue();
                String tail = groups.contains("tail") ? match.group("tail") : null;
                Instant start = start(match, groups);
                return new Identity(
                        tail == null ? knownTail(relativeName) : tail,
                        isDayAlone(groups) ? null : start,
                        start == null ? null : LocalDate.ofInstant(start, ZoneOffset.UTC));
            }
        }
        // Spark writes a table as a folder of parts.
        return relativeName.matches("(?s).+/part[-.]\\d[^/]*")
                ? identify(relativeName.substring(0, relativeName.lastIndexOf('/')))
                : new Identity(knownTail(relativeName), null, null);
    }

    /** A tail of the fleet that the name begins with, or else the innermost folder that is one. */
    private @Nullable String knownTail(String relativeName) {
        List<String> parts = List.of(relativeName.split("/", -1));
        String name = parts.get(parts.size() - 1);
        for (int end = name.length(); end > 0; end--) {
            if ((end == name.length() || "_. ".indexOf(name.charAt(end)) >= 0)
                    && fleet.find(name.substring(0, end)).isPresent()) {
                return name.substring(0, end);
            }
        }
        for (int i = parts.size() - 2; i >= 0; i--) {
            if (fleet.find(parts.get(i)).isPresent()) {
                return parts.get(i);
            }
        }
        return null;
    }

    private static @Nullable Instant start(Matcher match, List<String> groups) {
        StringBuilder digits = new StringBuilder();
        if (groups.contains("start")) {
            digits.append(String.valueOf(match.group("start")).replaceAll("\\D", ""));
        } else if (groups.contains("year")) {
            for (String part : groups.contains("second")
                    ? Stream.concat(DATE_PARTS.stream(), Stream.of("second")).toList()
                    : DATE_PARTS) {
                String text =
                        !groups.contains(part) ? "00" : monthNumber(Objects.requireNonNullElse(match.group(part), ""));
                digits.append(text.length() == 1 ? "0" : part.equals("year") && text.length() == 2 ? "20" : "")
                        .append(text);
            }
        }
        try {
            return LocalDateTime.parse(digits.length() == MINUTE_DIGITS ? digits + "00" : digits, START)
                    .toInstant(ZoneOffset.UTC);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static boolean isDayAlone(List<String> groups) {
        return groups.containsAll(DATE_PARTS.subList(0, 3)) && Collections.disjoint(groups, DATE_PARTS.subList(3, 5));
    }

    /** Any text but a month's English name stays as it is. */
    private static String monthNumber(String text) {
        return Stream.of(Month.values())
                .filter(month -> text.length() >= 3 && month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                .map(month -> String.valueOf(month.getValue()))
                .findFirst()
                .orElse(text);
    }

    private static List<String> groups(String pattern) {
        return GROUP.matcher(pattern).results().map(group -> group.group(1)).toList();
    }
}

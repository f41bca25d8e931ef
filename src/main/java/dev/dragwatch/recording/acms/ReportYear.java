package dev.dragwatch.recording.acms;

import java.time.Instant;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a year to a message's date, which has none.
 *
 * @param latest the last day on which a message can have been sent
 * @param named a day or a year in the file's name, as its middle
 */
public record ReportYear(LocalDate latest, @Nullable LocalDate named) {
    private static final Pattern DAY =
            Pattern.compile("(?<!\\d)(20\\d\\d)([-_]?)(0[1-9]|1[0-2])\\2(0[1-9]|[12]\\d|3[01])(?!\\d)");
    private static final Pattern FOLDER = Pattern.compile("(?:^|/)(20\\d\\d)/");
    /** A message that seems older than this may be older by whole years, too. */
    private static final int SURE_DAYS = 180;

    /** No message is from after the business date, or after its file was saved. A business date that has not come yet is a rehearsal's, whose files may be older. */
    public static ReportYear of(String name, Instant saved, LocalDate businessDate, LocalDate today) {
        LocalDate savedOn = LocalDate.ofInstant(saved, ZoneOffset.UTC);
        LocalDate latest = businessDate.isAfter(today) || businessDate.isBefore(savedOn) ? businessDate : savedOn;
        Optional<LocalDate> named = DAY.matcher(name)
                .results()
                .map(day -> LocalDate.of(number(day, 1), number(day, 3), 1).plusDays(number(day, 4) - 1L))
                .reduce((outer, inner) -> inner)
                .or(() -> FOLDER.matcher(name)
                        .results()
                        .map(year -> LocalDate.of(number(year, 1), 7, 2))
                        .findFirst());
        // A run may begin just before midnight.
        return new ReportYear(latest.plusDays(1), named.orElse(null));
    }

    /** Empty for a 29 February that is in no likely year. */
    Optional<LocalDate> of(MonthDay day) {
        LocalDate near = Objects.requireNonNullElse(named, latest);
        return IntStream.rangeClosed(near.getYear() - 1, near.getYear() + 1)
                .filter(day::isValidYear)
                .mapToObj(day::atYear)
                .filter(date -> named != null || !date.isAfter(latest))
                .min(Comparator.comparingLong(date -> Math.abs(ChronoUnit.DAYS.between(date, near))))
                .filter(date -> Math.abs(ChronoUnit.DAYS.between(date, near)) <= 366);
    }

    /** A note for a date whose year is only the likeliest. */
    Optional<String> doubt(LocalDate date) {
        return Optional.of(
                        "The message has no year, and " + date.getYear()
                                + " is the latest that is possible. For another, put the file in a folder that is named after it.")
                .filter(note -> named == null && date.plusDays(SURE_DAYS).isBefore(latest));
    }

    private static int number(MatchResult match, int group) {
        return Integer.parseInt(match.group(group));
    }
}

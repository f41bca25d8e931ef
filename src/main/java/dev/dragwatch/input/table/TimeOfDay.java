package dev.dragwatch.input.table;

import dev.dragwatch.input.Dates;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A time without its date.
 *
 * @param days how many midnights it says that it comes after its date, as 2400 and 0005+1 do
 * @param clock as {@link Dates} reads it, with any zone
 */
public record TimeOfDay(int days, int minutes, String clock) {

    /** A spreadsheet gives a time its own first day, or counts it as elapsed. */
    private static final Pattern NO_DAY = Pattern.compile(
            "(?i)^(1899-12-3[01]|1900-01-0[01]|3[01][./]12[./]1899|12/3[01]/1899|0 days?,?)[ T]|^PT(?=\\d+H)");

    private static final Pattern NEXT_DAY = Pattern.compile(" ?\\(?\\+(1)d?\\)?$");

    /** It also drops the zeros in front of 0745, and may add decimals. */
    private static final Pattern DIGITS = Pattern.compile(
            "(?i)(\\d{3,4}(?=[.,]0+$)|\\d{1,4}|[0-2]\\d{3}(?=[0-5]\\d))(?:[.,]0+|(?<=\\d{4})[0-5]\\d)? ?(Z|UTC|GMT)?");

    /** 0.30 could be either a share of the day or half past midnight, and is neither. */
    private static final Pattern SHARE_OF_DAY =
            Pattern.compile("0?[.,](\\d|25|50|75|\\d{3,})(?:[eE]-0?\\d)?|1[.,]0\\d{2,}|\\d[.,]\\d+[eE]-0?\\d");

    private static final Pattern PARTED = Pattern.compile(
            "(?i)(?!0[.,])(\\d\\d?)[:.,h](\\d\\d)(?::\\d\\d(?:[.,]\\d+)?|M(?:\\d+S)?)?( ?(?:[AP]M)? ?(?:Z|UTC|GMT)?(?:[-+]\\d\\d(?::?\\d\\d)?)?)");

    /** Seconds are dropped. Empty for anything else, such as a date. */
    public static Optional<TimeOfDay> of(String cell) {
        Matcher next = NEXT_DAY.matcher(NO_DAY.matcher(cell).replaceFirst(""));
        int days = next.find() ? 1 : 0;
        String text = next.replaceFirst("");
        if (SHARE_OF_DAY.matcher(text).matches()) {
            long minutes = Math.round(1440 * Double.parseDouble(text.replace(',', '.')));
            return Optional.of(of(days, (int) minutes / 60, (int) minutes % 60, ""));
        }
        Matcher digits = DIGITS.matcher(text);
        if (digits.matches()) {
            int number = Integer.parseInt(digits.group(1));
            return Optional.of(of(days, number / 100, number % 100, digits.group(2) == null ? "" : "Z"));
        }
        Matcher parted = PARTED.matcher(text);
        return parted.matches()
                ? Optional.of(
                        of(days, Integer.parseInt(parted.group(1)), Integer.parseInt(parted.group(2)), parted.group(3)))
                : Optional.empty();
    }

    /** Hours run on into the next morning only. Any others stay, and are refused with their date. */
    private static TimeOfDay of(int days, int hour, int minute, String rest) {
        int over = hour >= 24 && hour < 36 ? 1 : 0;
        return new TimeOfDay(
                days + over,
                60 * (hour - 24 * over) + minute,
                String.format(Locale.ROOT, "%d:%02d%s", hour - 24 * over, minute, rest));
    }

    /**
     * This time, counted from the start of a day.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public Instant on(LocalDate day, Dates dates) {
        return dates.momentOf(day.plusDays(days) + " " + clock).orElseThrow();
    }
}

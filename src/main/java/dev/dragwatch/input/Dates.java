package dev.dragwatch.input;

import dev.dragwatch.input.TextSettings.DateOrder;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the dates of one column, as people and spreadsheets write them. Times without a zone are UTC. */
public final class Dates {
    private static final Pattern TIME =
            Pattern.compile("(?i)(.*?)(?:T|,? +)(\\d{1,2}):(\\d{2})(?::(\\d{2})(?:[.,]\\d+)?)?"
                    + " ?([AP]M)? ?(Z|UTC|GMT)?([-+]\\d{2}(?::?\\d{2})?)?");
    private static final Pattern COMPACT = Pattern.compile("(\\d{8})[T_ ]?(\\d{2})(\\d{2})(\\d{2})?(Z?)");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})(?:[-/.](\\d{1,2})[-/.](\\d{1,2})|(\\d{2})(\\d{2}))");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d{2})");
    private static final Pattern DAY_MONTH = Pattern.compile(
            "(?:\\p{L}+,? )?(?<day>\\d{1,2})(?:st|nd|rd|th)?[-/. ]*(?<month>\\p{L}{3,})[-/., ]*(?<year>\\d{4}|\\d{2})");
    private static final Pattern MONTH_DAY = Pattern.compile(
            "(?:\\p{L}+,? )?(?<month>\\p{L}{3,})[-/. ]+(?<day>\\d{1,2})(?:st|nd|rd|th)?[-/, ]+(?<year>\\d{4}|\\d{2})");
    private static final Pattern SERIAL = Pattern.compile("[3-6]\\d{4}([.,]\\d+)?");
    private static final String YEAR = "(?:(?:19|2[01])\\d\\d|\\d\\d)";
    private static final Pattern ANY_DATE =
            Pattern.compile("\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|(?:19|2[01])\\d{6}|\\d\\d?[-/.] ?\\d\\d?[-/.] ?" + YEAR
                    + "|(?:\\p{L}+,? )?(?:\\d\\d?(?:st|nd|rd|th)?[-/. ]*\\p{L}{3,}[-/., ]*|\\p{L}{3,}[-/. ]+\\d\\d?(?:st|nd|rd|th)?[-/, ]+)"
                    + YEAR);

    /** A date and a time that no space and colon mark, as in 31JAN26/0730Z. */
    private static final Pattern RUN_ON = Pattern.compile(
            "(?i)(" + ANY_DATE
                    + ")(?:(?:,? |[T/_:-])(\\d\\d?)[:.h]?|(\\d\\d))(\\d\\d)(?:[:.]?(\\d\\d)(?:[.,]\\d+)?)?( ?(?:[AP]M|Z|UTC|GMT))?");

    /** The last or the first day that a database has, also as a spreadsheet's number. */
    private static final Pattern OPEN_END = Pattern.compile(
            "(?i)open(.?end(ed)?)?|ongoing|current|present|ufn|tb[acd]|0|2958465([.,]\\d+)?|00:00|[-0/.]{8,10}( [0:]+)?"
                    + "|((2099|2[2-9]\\d\\d|[3-9]\\d{3})[-/.]?(12[-/.]?31|01[-/.]?01)|(31|12|0?1)[-/. ]?(12|31|0?1|dec|jan)[-/. ]?(2099|2[2-9]\\d\\d|[3-9]\\d{3})|1899-12-3[01]|1900-01-0[01])([ T].*)?");

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern DASH = Pattern.compile("\\p{Pd}");
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final LocalTime END_OF_DAY = LocalTime.of(23, 59, 59);

    private final DateOrder order;

    /** With {@code AUTO}, a date such as 25/03/2026 anywhere in {@code column} settles the order for all. */
    public Dates(DateOrder setting, List<String> column) {
        Set<DateOrder> proven = EnumSet.noneOf(DateOrder.class);
        for (String text : column) {
            Matcher date = YEAR_LAST.matcher(text);
            if (date.lookingAt() && !date.group(2).equals(".")) {
                if (number(date, 1) > 12) {
                    proven.add(DateOrder.DAY_FIRST);
                } else if (number(date, 3) > 12) {
                    proven.add(DateOrder.MONTH_FIRST);
                }
            }
        }
        order = setting == DateOrder.AUTO && proven.size() == 1
                ? proven.iterator().next()
                : setting;
    }

    /** With this order, where neither the setting nor the column gives one. */
    public Dates orElse(DateOrder other) {
        return order == DateOrder.AUTO ? new Dates(other, List.of()) : this;
    }

    /** The part of a cell that may prove the order of day and month. */
    public static Optional<String> proof(String cell) {
        Matcher date = YEAR_LAST.matcher(cell);
        return date.lookingAt() ? Optional.of(date.group()) : Optional.empty();
    }

    /** Whether it has the form of a date, with or without a time. It need not be a valid one. */
    public static boolean isDate(String text) {
        String plain = plain(text);
        Matcher timed = TIME.matcher(plain);
        return SERIAL.matcher(plain).matches()
                || ANY_DATE.matcher(timed.matches() ? timed.group(1) : plain).matches();
    }

    /** Whether it is one of the dates or words that stand for no end. */
    public static boolean isOpenEnd(String text) {
        return OPEN_END.matcher(plain(text)).matches();
    }

    /** A date and time that can be read only one way. A date alone is not one. */
    public static Optional<Instant> instant(String text) {
        String plain = plain(text);
        try {
            return TIME.matcher(plain).matches()
                    ? Optional.of(new Dates(DateOrder.AUTO, List.of(plain)).parse(plain, LocalTime.MIDNIGHT))
                    : Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /**
     * The moment, or the last second of a day that has no time. So is 00:00 without a zone, which is how exports print
     * a plain date.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public Instant endOf(String text) {
        return parse(plain(text), END_OF_DAY);
    }

    /** The moment; empty for a date that has no time of day. */
    public Optional<Instant> momentOf(String text) {
        String plain = plain(text);
        Instant moment = parse(plain, LocalTime.MIDNIGHT);
        return TIME.matcher(plain).matches() || moment.equals(parse(plain, END_OF_DAY))
                ? Optional.of(moment)
                : Optional.empty();
    }

    private static String plain(String text) {
        String spaced = DASH.matcher(SPACES.matcher(text).replaceAll(" "))
                .replaceAll("-")
                .strip();
        Matcher compact = COMPACT.matcher(spaced);
        if (compact.matches()) {
            return compact.replaceFirst(compact.group(4) == null ? "$1T$2:$3$5" : "$1T$2:$3:$4$5");
        }
        if (TIME.matcher(spaced).matches() || ANY_DATE.matcher(spaced).matches()) {
            return spaced;
        }
        Matcher runOn = RUN_ON.matcher(spaced);
        return runOn.matches()
                ? runOn.replaceFirst(runOn.group(5) == null ? "$1 $2$3:$4$6" : "$1 $2$3:$4:$5$6")
                : spaced;
    }

    private Instant parse(String text, LocalTime withoutTime) {
        try {
            Matcher timed = TIME.matcher(text);
            if (SERIAL.matcher(text).matches()) {
                long seconds = Math.round(Double.parseDouble(text.replace(',', '.')) * 86_400);
                LocalDateTime moment = SERIAL_ZERO.atStartOfDay().plusSeconds(seconds);
                return (seconds % 86_400 == 0 ? moment.with(withoutTime) : moment).toInstant(ZoneOffset.UTC);
            }
            if (!timed.matches()) {
                return date(text).atTime(withoutTime).toInstant(ZoneOffset.UTC);
            }
            int hour = number(timed, 2);
            if (timed.group(5) != null) {
                hour = hour % 12 + (timed.group(5).equalsIgnoreCase("PM") ? 12 : 0);
            }
            if (hour == 24 && number(timed, 3) == 0 && timed.group(7) == null) {
                // The end of that day, which is the next one's first moment.
                LocalDateTime midnight = date(timed.group(1)).plusDays(1).atStartOfDay();
                return midnight.minusSeconds(withoutTime.equals(END_OF_DAY) ? 1 : 0)
                        .toInstant(ZoneOffset.UTC);
            }
            LocalTime time = LocalTime.of(hour, number(timed, 3), timed.group(4) == null ? 0 : number(timed, 4));
            boolean plainDate = time.equals(LocalTime.MIDNIGHT) && timed.group(6) == null && timed.group(7) == null;
            return date(timed.group(1))
                    .atTime(plainDate ? withoutTime : time)
                    .toInstant(timed.group(7) == null ? ZoneOffset.UTC : ZoneOffset.of(timed.group(7)));
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("'" + text + "' is not a valid date. Write it as YYYY-MM-DD.", e);
        }
    }

    private LocalDate date(String text) {
        Matcher date = YEAR_FIRST.matcher(text);
        if (date.matches()) {
            int month = date.group(2) == null ? 4 : 2;
            return LocalDate.of(year(date.group(1)), number(date, month), number(date, month + 1));
        }
        date = YEAR_LAST.matcher(text);
        if (date.matches()) {
            int first = number(date, 1);
            int second = number(date, 3);
            // No country writes the month first with dots.
            if (order == DateOrder.AUTO && first != second && !date.group(2).equals(".")) {
                throw new IllegalArgumentException(
                        "the date '" + text + "' is ambiguous: the file does not show whether"
                                + " the day or the month comes first. Write it as YYYY-MM-DD, or set date-order in job.yaml to"
                                + " day-first or month-first.");
            }
            return order == DateOrder.MONTH_FIRST
                    ? LocalDate.of(year(date.group(4)), first, second)
                    : LocalDate.of(year(date.group(4)), second, first);
        }
        for (Pattern pattern : List.of(DAY_MONTH, MONTH_DAY)) {
            date = pattern.matcher(text);
            if (date.matches()) {
                for (Month month : Month.values()) {
                    if (month.name().startsWith(date.group("month").toUpperCase(Locale.ROOT))) {
                        return LocalDate.of(year(date.group("year")), month, Integer.parseInt(date.group("day")));
                    }
                }
            }
        }
        throw new DateTimeException(text);
    }

    private static int year(String digits) {
        int year = Integer.parseInt(digits) + (digits.length() == 2 ? 2000 : 0);
        if (year < 1950 || year > 2199) {
            throw new DateTimeException(digits);
        }
        return year;
    }

    private static int number(Matcher matcher, int group) {
        return Integer.parseInt(matcher.group(group));
    }
}

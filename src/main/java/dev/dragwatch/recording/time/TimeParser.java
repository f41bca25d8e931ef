package dev.dragwatch.recording.time;

import dev.dragwatch.aero.Units;
import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.input.Names;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a time column into seconds: plain numbers, a clock that passes midnight, or timestamps. */
public final class TimeParser {
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(?:(?<date>.*?[\\p{L}\\d]),?[T_\\h]+)??(?:\\d{3}:)??(?:(?<h>\\d{1,3}):)?(?<m>\\d{1,2}):"
                    + "(?<s>\\d{2}(?:[.,]\\d{1,12})?)\\h?(?<half>[AP]M)? ?(?:Z|UTC|GMT)?(?<zone>[-+]\\d{2}(?::?\\d{2})?)?(?: \\d{4})?");
    private static final Pattern COMPACT =
            Pattern.compile("((?:19|20)\\d{2})(\\d{2})(\\d{2})[T_ ]?(\\d{2})(\\d{2})(\\d{2}(?:[.,]\\d+)?)Z?");
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}[-/]\\d{2}[-/]\\d{2}");
    private static final int SHORTEST_COMPACT = 14;
    private static final int LONGEST_CELL = 64;
    private static final double DAY = 86_400;
    private static final double NEAR_MIDNIGHT_S = 3600;
    /** 1 January 1970 as spreadsheets count days. */
    private static final double SERIAL_EPOCH = 25_569;

    /** What a plain number stands for. */
    private enum Count {
        ELAPSED,
        SPREADSHEET_DAYS,
        HHMMSS
    }

    private final DecimalMark mark;
    private final double secondsPerUnit;
    private final Count count;

    private double previous = Double.NaN;
    private double daysPassed;
    private String lastDate = "";
    private double lastDateSeconds = Double.NaN;
    private boolean coarse;
    private boolean timeOfDay;

    /**
     * @param secondsPerUnit NaN where nothing states the unit
     * @param sample the column's first cells
     */
    public TimeParser(DecimalMark mark, double secondsPerUnit, List<String> sample) {
        this.mark = mark;
        this.secondsPerUnit = Double.isNaN(secondsPerUnit) ? 1 : secondsPerUnit;
        count = Double.isNaN(secondsPerUnit)
                ? count(sample.stream()
                        .mapToDouble(mark::parse)
                        .filter(Double::isFinite)
                        .toArray())
                : Count.ELAPSED;
    }

    /** The seconds in a unit of time, or NaN for another label. */
    public static double secondsIn(String unit) {
        return switch (Names.key(unit)) {
            case "s", "sec", "secs", "second", "seconds" -> 1;
            case "ms", "msec", "millisecond", "milliseconds" -> 1e-3;
            case "us", "microsecond", "microseconds" -> 1e-6;
            case "ns", "nanosecond", "nanoseconds" -> 1e-9;
            case "min", "mins", "minute", "minutes" -> 60;
            case "h", "hr", "hour", "hours" -> Units.HOUR;
            case "d", "day", "days" -> DAY;
            default -> Double.NaN;
        };
    }

    /** The moment that a count since 1970 stands for, if it is one. */
    public static @Nullable Instant epoch(double count) {
        double seconds = epochSeconds(count);
        return seconds > 1e8 && seconds < 7e9 ? Instant.ofEpochSecond((long) seconds) : null;
    }

    /** Whether a cell has hours, minutes and seconds, which tells a time column under any name. */
    static boolean isClock(String cell) {
        Matcher clock = CLOCK.matcher(cell);
        return cell.length() <= LONGEST_CELL && clock.matches() && clock.group("h") != null;
    }

    /** NaN for a cell that is not a time. */
    public double seconds(String cell) {
        return follow(cell.length() > LONGEST_CELL ? Double.NaN : cell.indexOf(':') < 0 ? number(cell) : clock(cell));
    }

    /** For a time that is stored as a number. */
    public double seconds(double number) {
        return follow(counted(number));
    }

    private double follow(double time) {
        if (!Double.isFinite(time)) {
            return Double.NaN;
        }
        // Seconds of the day start again at midnight, and so do timestamps whose date was not moved on.
        double step = time + DAY * daysPassed - previous;
        daysPassed += step >= -DAY && step < NEAR_MIDNIGHT_S - DAY
                ? 1
                : daysPassed > 0 && Math.abs(step - DAY) < NEAR_MIDNIGHT_S ? -1 : 0;
        previous = time + DAY * daysPassed;

        return previous;
    }

    /** Whether it has read a time of day without a date. */
    public boolean isTimeOfDay() {
        return timeOfDay || count == Count.HHMMSS;
    }

    /** Whether a timestamp had no seconds, as after a spreadsheet has saved it again. */
    public boolean lostItsSeconds() {
        return coarse;
    }

    /** Counts since 1970 in seconds, milli-, micro- and nanoseconds lie a factor of 1000 apart. */
    private static double epochSeconds(double count) {
        return count / (count > 1e17 ? 1e9 : count > 1e14 ? 1e6 : count > 1e11 ? 1e3 : 1);
    }

    /** Only readings that make no sense as seconds are taken for anything else. */
    private static Count count(double[] numbers) {
        int last = numbers.length - 1;
        if (last > 0
                && numbers[0] > SERIAL_EPOCH
                && numbers[0] < DAY
                && numbers[last] > numbers[0]
                && numbers[last] - numbers[0] < last / 2000.0) {
            return Count.SPREADSHEET_DAYS;
        }
        boolean sexagesimal =
                Arrays.stream(numbers).allMatch(n -> n >= 0 && n < 240_000 && n % 100 < 60 && n % 10_000 < 6000);
        boolean carries = IntStream.range(0, last).anyMatch(i -> numbers[i] % 100 >= 59 && numbers[i + 1] % 100 == 0);
        return sexagesimal && carries ? Count.HHMMSS : Count.ELAPSED;
    }

    private double number(String cell) {
        if (cell.length() >= SHORTEST_COMPACT) {
            Matcher compact = COMPACT.matcher(cell);
            if (compact.matches()) {
                return clock(compact.replaceFirst("$1-$2-$3T$4:$5:$6"));
            }
        }
        return counted(mark.parse(cell));
    }

    private double counted(double value) {
        return switch (count) {
            case ELAPSED -> value * secondsPerUnit > 1e11 ? epochSeconds(value) : value * secondsPerUnit;
            // Spreadsheets print too few decimals to place a row exactly on its second.
            case SPREADSHEET_DAYS -> Math.rint((value - SERIAL_EPOCH) * DAY * 16) / 16;
            case HHMMSS ->
                Math.floor(value / 10_000) * Units.HOUR + Math.floor(value % 10_000 / 100) * 60 + value % 100;
        };
    }

    private double clock(String cell) {
        Matcher clock = CLOCK.matcher(cell);
        if (!clock.matches()) {
            return Double.NaN;
        }
        String date = clock.group("date");
        String hours = clock.group("h");
        if (date != null && hours == null) {
            coarse = true;
            return Double.NaN;
        }
        int hour = hours == null ? 0 : Integer.parseInt(hours);
        if (clock.group("half") != null) {
            hour = hour % 12 + (clock.group("half").equalsIgnoreCase("PM") ? 12 : 0);
        }
        double time = hour * Units.HOUR
                + 60 * Integer.parseInt(clock.group("m"))
                + DecimalMark.POINT.parse(clock.group("s").replace(',', '.'));
        try {
            time -= clock.group("zone") == null
                    ? 0
                    : ZoneOffset.of(clock.group("zone")).getTotalSeconds();
            if (date != null && !date.equals(lastDate)) {
                lastDateSeconds = ISO_DATE.matcher(date).matches()
                        ? DAY * (double) LocalDate.parse(date.replace('/', '-')).toEpochDay()
                        : Double.NaN;
                lastDate = date;
            }
        } catch (DateTimeException e) {
            return Double.NaN;
        }
        if (date != null && !Double.isNaN(lastDateSeconds)) {
            return lastDateSeconds + time;
        }
        // Any other date may be ambiguous, and the clock is enough: take the turn nearest to the row before.
        double turn = hours == null ? Units.HOUR : DAY;
        timeOfDay = hours != null;
        return Double.isNaN(previous) ? time : time + turn * Math.rint((previous - time) / turn);
    }
}

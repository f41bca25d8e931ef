package dev.dragwatch.recording.format;


import dev.dragwatch.aero.Units;
import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.input.Names;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a time column into seconds from its first row: plain numbers, a clock that passes midnight, or timestamps. */
final class RowClock {
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(?:(?<date>.*?\\d)[T ]+)??(?:(?<h>\\d{1,3}):)?(?<m>\\d{1,2}):"
                    + "(?<s>\\d{2}(?:[.,]\\d{1,12})?) ?(?<half>[AP]M)? ?(?:Z|UTC|GMT)?(?<zone>[-+]\\d{2}(?::?\\d{2})?)?");
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}[-/]\\d{2}[-/]\\d{2}");
    private static final int LONGEST_CELL = 64;
    private static final double DAY = 86_400;

    private final DecimalMark mark;
    private final double secondsPerUnit;
    private double origin = Double.NaN;
    private double previous = Double.NaN;
    private String lastDate = "";
    private double lastDateSeconds = Double.NaN;
    private boolean coarse;

    RowClock(DecimalMark mark, double secondsPerUnit) {
        this.mark = mark;
        this.secondsPerUnit = secondsPerUnit;
    }

    /** The seconds in a unit of time, or NaN for another label. */
    static double secondsIn(String unit) {
        return switch (Names.key(unit)) {
            case "s", "sec", "secs", "second", "seconds" -> 1;
            case "ms", "msec", "millisecond", "milliseconds" -> 1e-3;
            case "min", "mins", "minute", "minutes" -> 60;
            case "h", "hr", "hour", "hours" -> Units.HOUR;
            case "d", "day", "days" -> DAY;
            default -> Double.NaN;
        };
    }

    /** The moment that a count of seconds or milliseconds since 1970 stands for, if it is one. */
    static @Nullable Instant epoch(double count) {
        double seconds = epochSeconds(count);
        return seconds > 1e8 && seconds < 7e9 ? Instant.ofEpochSecond((long) seconds) : null;
    }

    /** Counts since 1970 in seconds, milli-, micro- and nanoseconds lie a factor of 1000 apart. */
private static double epochSeconds(double count) {
return count / (count > 1e17 ? 1e9 : count > 1e14 ? 1e6 : count > 1e11 ? 1e3 : 1);
}

/** NaN for a cell that is not a time. */
    double seconds(String cell) {
        double time = cell.indexOf(':') < 0 ? number(cell) : clock(cell);
        if (!Double.isFinite(time)) {
            return Double.NaN;
        }
        previous = time;
        if (Double.isNaN(origin)) {
            origin = time;
        }
        // Rounding keeps 0.999999 from a subtraction in the second that it belongs to.
        return Math.rint((time - origin) * 1e4) / 1e4;
    }

    /** The first row's moment, where the column tells the date. */
    @Nullable
    Instant start() {
        return epoch(origin);
    }

    /** Whether a timestamp had no seconds, as after a spreadsheet has saved it again. */
    boolean lostItsSeconds() {
        return coarse;
    }

    private double number(String cell) {
        double value = mark.parse(cell);
        return value > 1e11 && secondsPerUnit == 1 ? value / 1000 : value * secondsPerUnit;
    }

    private double clock(String cell) {
        Matcher clock = CLOCK.matcher(cell);
        if (cell.length() > LONGEST_CELL || !clock.matches()) {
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
        return Double.isNaN(previous) ? time : time + turn * Math.rint((previous - time) / turn);
    }
}

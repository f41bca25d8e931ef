package dev.dragwatch.report.content;

import dev.dragwatch.report.text.Numbers;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A range and its labelled ticks. It is {@code inDays} where its values are dates. */
public record Axis(double low, double high, List<Tick> ticks, boolean inDays) {
    private static final int[] DAY_STEPS = {1, 2, 7, 14};
    private static final int[] MONTH_STEPS = {1, 2, 3, 6, 12, 24, 60, 120, 1200};
    private static final List<String> MONTHS =
            List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");
    private static final int MOST_TICKS = 10;
    private static final double DAY_S = 86_400;

    public Axis(double low, double high, List<Tick> ticks) {
        this(low, high, ticks, false);
    }

    /** A labelled place on an axis. */
    public record Tick(double value, String label) {}

    /** Round ticks within the range, at most about this many. An empty or unknown range is opened out. */
    public static Axis linear(double from, double to, int most) {
        if (!Double.isFinite(to - from)) {
            return linear(0, 1, most);
        }
        double least = from == 0 && to == 0 ? 2 : Math.max(1e-12, 1e-4 * Math.max(Math.abs(from), Math.abs(to)));
        double widening = Math.max(0, least - (to - from)) / 2;
        double low = from - widening;
        double high = to + widening;
        double rough = (high - low) / most;
        int exponent = (int) Math.floor(Math.log10(rough));
        double power = StrictMath.pow(10, exponent);
        int multiple = rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10;
        double step = multiple * power;
        int decimals = Math.max(0, multiple == 10 ? -exponent - 1 : -exponent);
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(low / step); i * step <= high; i++) {
            double value = i * step;
            ticks.add(new Tick(
                    value,
                    step >= 1e7
                            ? Numbers.significant(value, 3)
                            : decimals == 0 ? Numbers.grouped(value) : Numbers.fixed(value, decimals)));
        }
        // One tick would give no scale.
        return ticks.size() < 2 && most < MOST_TICKS ? linear(from, to, most + 1) : new Axis(low, high, ticks);
    }

    /** Places 0, 1, 2 and so on, with these names. */
    public static Axis categories(List<String> names) {
        return new Axis(
                -0.5,
                names.size() - 0.5,
                IntStream.range(0, names.size())
                        .mapToObj(i -> new Tick(i, names.get(i)))
                        .toList());
    }

    /** A moment's place on an axis of {@link #dates}. */
    public static double day(Instant time) {
        return time.getEpochSecond() / DAY_S;
    }

    /** From the start of one day to the end of another, in UTC. */
    public static Axis dates(LocalDate first, LocalDate last, int most) {
        long days = last.toEpochDay() + 1 - first.toEpochDay();
        List<Tick> ticks = new ArrayList<>();
        OptionalInt dayStep = Arrays.stream(DAY_STEPS)
                .filter(step -> days <= (long) step * most)
                .findFirst();
        if (dayStep.isPresent()) {
            for (LocalDate day = first; !day.isAfter(last); day = day.plusDays(dayStep.getAsInt())) {
                ticks.add(new Tick(
                        (double) day.toEpochDay(),
                        day.getDayOfMonth() + " " + month(day) + (ticks.isEmpty() ? " " + day.getYear() : "")));
            }
        } else {
            int months = Arrays.stream(MONTH_STEPS)
                    .filter(step -> days <= 30L * step * most)
                    .findFirst()
                    .orElse(120_000);
            for (LocalDate day = first.withDayOfYear(1); !day.isAfter(last); day = day.plusMonths(months)) {
                if (!day.isBefore(first)) {
                    ticks.add(new Tick((double) day.toEpochDay(), month(day) + " " + day.getYear()));
                }
            }
        }
        double margin = 0.01 * days;
        return new Axis(first.toEpochDay() - margin, last.toEpochDay() + 1 + margin, ticks, true);
    }

    private static String month(LocalDate day) {
        return MONTHS.get(day.getMonthValue() - 1);
    }

    public double fraction(double value) {
        return (value - low) / (high - low);
    }
}

package dev.dragwatch.lab.simulation;

import dev.dragwatch.input.Require;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * A simulated fleet's size, schedule and faults.
 *
 * @param warmingK how much the air warms from the first day to the last
 */
public record Scenario(
        String designator,
        int tails,
        LocalDate firstDay,
        int days,
        int flightsPerDay,
        int flightMinutes,
        double warmingK,
        long seed,
        List<Fault> faults,
        World world) {
    public Scenario {
        Require.between("--tails", tails, 1, 9999);
        Require.between("--days", days, 1, 9999);
        Require.between("--flights-per-day", flightsPerDay, 1, 12);
        Require.between("--minutes", flightMinutes, 15, 20 * 60);
        Require.between("--warming", warmingK, -40, 40);
        faults.forEach(fault ->
                Require.that(fault.tail() <= tails, "--fault names tail " + fault.tail() + ", but there are " + tails));
    }

    /** Eight tails over 30 days, with holidays at the end: a spoiler, a worn engine, a repair, a sensor, unlisted weight, and three without news. */
    public static Scenario demo() {
        return new Scenario(
                "A321",
                8,
                LocalDate.of(2026, 4, 16),
                30,
                2,
                30,
                8,
                1,
                List.of(
                        new Fault(2, Fault.Kind.SPOILER, 2.5, 24, 0),
                        new Fault(3, Fault.Kind.ONE_ENGINE, 3, 29, 0),
                        new Fault(5, Fault.Kind.DRAG_STEP, 3, 12, 21),
                        new Fault(6, Fault.Kind.ACCELEROMETER, 15, 20, 0),
                        new Fault(7, Fault.Kind.WEIGHT, 3, 14, 0),
                        new Fault(8, Fault.Kind.HEAVY_ROUTES, 1, 16, 0)),
                World.AIRLINE.with(World.Size.STATIONS, 3).with(World.Size.HOLIDAY_FIRST_DAY, 22));
    }

    public Scenario withoutFaults() {
        return new Scenario(
                designator, tails, firstDay, days, flightsPerDay, flightMinutes, warmingK, seed, List.of(), world);
    }

    public int flights() {
        return tails * days * flightsPerDay;
    }

    public LocalDate lastDay() {
        return firstDay.plusDays(days - 1L);
    }

    public static String tailName(int number) {
        return String.format(Locale.ROOT, "XA-%03d", number);
    }

    double sizeOf(int tail, int day, Fault.Kind kind) {
        return faults.stream()
                .filter(fault -> fault.tail() == tail && fault.kind() == kind)
                .mapToDouble(fault -> fault.sizeOn(day))
                .sum();
    }

    /** Each flight, tail and route has its own stream, so a longer scenario starts with the flights of a shorter one. */
    SplittableRandom stream(int owner, long use) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + owner * 10_000_019L + use).split();
    }
}

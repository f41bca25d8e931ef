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

    /** Sixteen tails over a year, with faults that overlap, on days that the seed draws. */
    public static Scenario service(World world, long seed) {
        int[] day = new SplittableRandom(seed).ints(14, 60, 180).toArray();
        List<Fault> faults = List.of(
                new Fault(1, Fault.Kind.DRAG_STEP, 1.5, day[1], day[1] + 60),
                new Fault(2, Fault.Kind.PARKED, 1, day[2], day[2] + 69),
                new Fault(2, Fault.Kind.DRAG_STEP, 1.5, day[2] + 70, 0),
                new Fault(3, Fault.Kind.DRAG_STEP, 2, day[3], 0),
                new Fault(3, Fault.Kind.FAILED_REPAIR, 1, day[3] + 30, 0),
                new Fault(4, Fault.Kind.DRAG_DRIFT, 2, day[4] - 30, day[4] + 149),
                new Fault(5, Fault.Kind.DOOR, 3, day[5], 0),
                new Fault(6, Fault.Kind.ONE_ENGINE, 2.5, day[6], 0),
                new Fault(6, Fault.Kind.DRAG_STEP, 1.5, day[6] + 7, 0),
                new Fault(7, Fault.Kind.ONE_ENGINE, 2.5, day[7], 0),
                new Fault(7, Fault.Kind.DRAG_STEP, 1.5, day[7], 0),
                new Fault(8, Fault.Kind.ENGINES, 1.8, day[8], 0),
                new Fault(9, Fault.Kind.PARKED, 1, 1, day[9] - 1),
                new Fault(9, Fault.Kind.DRAG_STEP, 3.5, day[9], 0),
                new Fault(10, Fault.Kind.AIRSPEED, -6, day[10], 0),
                new Fault(11, Fault.Kind.WEIGHT, 2, day[11], 0),
                new Fault(12, Fault.Kind.NEW_ENGINE, -2, day[12], 0),
                new Fault(13, Fault.Kind.PARKED, 1, day[13], day[13] + 69));
        return new Scenario("A321", 16, LocalDate.of(2026, 1, 1), 360, 2, 60, 0, seed, faults, world);
    }

    public Scenario withoutFaults() {
        return with(List.of());
    }

    public Scenario with(List<Fault> others) {
        return new Scenario(
                designator, tails, firstDay, days, flightsPerDay, flightMinutes, warmingK, seed, others, world);
    }

    /** If every tail flew every day. */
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

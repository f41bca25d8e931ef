package dev.dragwatch.lab.simulation;

import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.input.Require;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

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
        List<Integer> swapped = faults.stream()
                .filter(fault -> fault.kind() == Fault.Kind.ENGINE_SWAP)
                .flatMap(swap -> Stream.of(swap.tail(), (int) swap.size()))
                .toList();
        Require.that(
                swapped.stream()
                                .filter(tail -> tail >= 1 && tail <= tails)
                                .distinct()
                                .count()
                        == swapped.size(),
                "the size of an engine-swap is the number of another tail, and each tail may swap once");
    }

    /** Eight tails over 30 days, with holidays at the end: a spoiler, a worn engine, a repair, a sensor, unlisted weight, an engine swap, a known item and a trial. */
    public static Scenario demo() {
        return new Scenario(
                "A321",
                8,
                LocalDate.of(2026, 4, 16),
                30,
                2,
                50,
                8,
                1,
                List.of(
                        new Fault(2, Fault.Kind.SPOILER, 2.5, 24, 0),
                        new Fault(3, Fault.Kind.ONE_ENGINE, 3, 29, 0),
                        new Fault(5, Fault.Kind.DRAG_STEP, 3, 12, 21),
                        new Fault(6, Fault.Kind.ACCELEROMETER, 15, 20, 0),
                        new Fault(7, Fault.Kind.WEIGHT, 3, 14, 0),
                        new Fault(8, Fault.Kind.HEAVY_ROUTES, 1, 16, 0),
                        new Fault(4, Fault.Kind.ONE_ENGINE, 4, 13, 0),
                        new Fault(4, Fault.Kind.ENGINE_SWAP, 1, 26, 0),
                        new Fault(1, Fault.Kind.KNOWN_ITEM, 1.5, 17, 0),
                        new Fault(3, Fault.Kind.TRIAL, -1.2, 15, 0),
                        new Fault(6, Fault.Kind.TRIAL, -1.2, 16, 0),
                        new Fault(8, Fault.Kind.TRIAL, -1.2, 12, 0)),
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

    /**
     * That year with a performance engineer's work in it: a thirsty engine that is moved, a known item that goes and one whose drag stays,
     * and trials of −0.8 % and of nothing. Each trial has five tails that the seed draws, which get it three days apart.
     */
    public static Scenario engineersYear(World world, long seed) {
        Scenario year = service(world, seed);
        SplittableRandom random = year.stream(0, 7);
        int[] day = random.ints(3, 60, 180).toArray();
        List<Fault> faults = new ArrayList<>(year.faults);
        faults.addAll(List.of(
                new Fault(14, Fault.Kind.ONE_ENGINE, 3, day[0], 0),
                new Fault(14, Fault.Kind.ENGINE_SWAP, 15, day[0] + 30, 0),
                new Fault(16, Fault.Kind.KNOWN_ITEM, 1.5, day[1], day[1] + 29),
                new Fault(12, Fault.Kind.KNOWN_ITEM, 1.5, day[2], day[2] + 29),
                new Fault(12, Fault.Kind.DRAG_STEP, 1.5, day[2] + 30, 0)));
        int[] tails = random.ints(1, year.tails + 1).distinct().limit(10).toArray();
        for (int i = 0; i < tails.length; i++) {
            faults.add(new Fault(tails[i], Fault.Kind.TRIAL, i < 5 ? -0.8 : 0, (i < 5 ? 255 : 290) + 3 * (i % 5), 0));
        }
        return year.with(faults);
    }

    /** The tail on which one of a tail's engines began. Engines count from 0. */
    int firstTailOf(int tail, int day, int engine) {
        return swap(tail)
                .filter(swap -> engine == 0 && day >= swap.fromDay())
                .map(swap -> swap.tail() + (int) swap.size() - tail)
                .orElse(tail);
    }

    Optional<Fault> swap(int tail) {
        return faults.stream()
                .filter(fault ->
                        fault.kind() == Fault.Kind.ENGINE_SWAP && (fault.tail() == tail || (int) fault.size() == tail))
                .findFirst();
    }

    public List<KnownItem> knownItems() {
        return faults.stream()
                .filter(fault -> fault.kind() == Fault.Kind.KNOWN_ITEM)
                .map(fault -> new KnownItem(
                        tailName(fault.tail()),
                        date(fault.fromDay()),
                        fault.toDay() == 0 ? null : date(fault.toDay()),
                        "Wing-tip fence missing",
                        fault.size(),
                        false))
                .toList();
    }

    /** Days count from 1. */
    public LocalDate date(int day) {
        return firstDay.plusDays(day - 1L);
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

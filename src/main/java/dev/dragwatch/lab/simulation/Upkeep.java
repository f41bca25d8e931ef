package dev.dragwatch.lab.simulation;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.lab.simulation.World.Size;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A simulated tail's dirt, fouling and wear, in percent, and the washes that take the first two off. */
record Upkeep(Scenario scenario, int tail) {

    /** Dirt and fouling have come two thirds of their way after this many days. */
    private static final double BUILD_UP_DAYS = 45;

    /** The streams of washes. Those of flights begin at 100. */
    private static final int AIRFRAME = 10;

    private static final int ENGINES = 11;
    private static final int ENGINE_SIZES = 12;

    private record Wash(int day, boolean logged) {}

    double dirt(int day) {
        return builtUp(scenario.world().get(Size.DIRT_PCT), day, () -> lastWash(AIRFRAME, Size.WASH_DAYS, day));
    }

    /** Wear and fouling. Engines count from 0. */
    double addedFlow(int engine, int day) {
        World world = scenario.world();
        SplittableRandom random =
                scenario.stream(scenario.firstTailOf(tail, day, engine), ENGINE_SIZES + (long) engine);
        return world.engineWear(day) * (1 + random.nextDouble(-1, 1) * world.get(Size.ENGINE_WEAR_SPREAD_PCT) / 100)
                + fouling(engine, day);
    }

    double fouling(int engine, int day) {
        int first = scenario.firstTailOf(tail, day, engine);
        SplittableRandom random = scenario.stream(first, ENGINE_SIZES + (long) engine);
        // The stream's first number is the engine's wear.
        random.nextDouble(-1, 1);
        double fouling = scenario.world().get(Size.FOULING_PCT) * random.nextDouble(2, 4) / 3;
        int moved = first == tail
                ? Integer.MIN_VALUE
                : scenario.swap(tail).orElseThrow().fromDay();
        // An engine that has not been washed on this wing was last washed on its first.
        return builtUp(fouling, day, () -> {
            Wash here = lastWash(ENGINES, Size.ENGINE_WASH_DAYS, day);
            return here.day() >= moved
                    ? here
                    : new Upkeep(scenario, first).lastWash(ENGINES, Size.ENGINE_WASH_DAYS, moved);
        });
    }

    /** The washes that are logged at the end of a day. */
    Stream<MaintenanceEvent.Kind> logged(int day) {
        World world = scenario.world();
        Wash today = new Wash(day, true);
        return Stream.concat(
                Stream.of(MaintenanceEvent.Kind.WASH)
                        .filter(kind -> world.get(Size.DIRT_PCT) != 0
                                && lastWash(AIRFRAME, Size.WASH_DAYS, day + 1).equals(today)),
                Stream.of(MaintenanceEvent.Kind.ENGINE_WASH)
                        .filter(kind -> world.get(Size.FOULING_PCT) != 0
                                && lastWash(ENGINES, Size.ENGINE_WASH_DAYS, day + 1)
                                        .equals(today)));
    }

    private static double builtUp(double most, int day, Supplier<Wash> last) {
        return most == 0 ? 0 : -most * Math.expm1((last.get().day() + 1 - day) / BUILD_UP_DAYS);
    }

    /** The last one before a day. Intervals vary by a quarter either way, and the first day falls within one. */
    private Wash lastWash(int stream, Size interval, int day) {
        SplittableRandom random = scenario.stream(tail, stream);
        double days = Math.max(2, scenario.world().get(interval));
        Wash last = new Wash(-(int) (days * 0.75 * random.nextDouble()), false);
        while (true) {
            Wash next = new Wash(
                    last.day() + (int) (days * random.nextDouble(0.75, 1.25)),
                    random.nextDouble(100) < scenario.world().get(Size.LOGGED_WASHES_PCT));
            if (next.day() >= day) {
                return last;
            }
            last = next;
        }
    }
}

package dev.dragwatch.lab.simulation;

import dev.dragwatch.input.Names;
import dev.dragwatch.input.Require;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sizes of a simulated airline's errors, and what its recorders leave out. */
public record World(Map<Size, Double> sizes, Set<Omission> omissions) {
    /** Errors that last and that tails share, as at an airline. */
    public static final World AIRLINE = of(size -> size.airline);

    /** Every flight errs on its own, and there are no routes. */
    public static final World INDEPENDENT = of(size -> size.independent)
            .without(Omission.POSITION)
            .without(Omission.TRIM)
            .without(Omission.EXHAUST);

    /** That airline over a year: four bases, seasons, dirt, fouling, and work that is not always logged. */
    public static final World SERVICE = of(size -> size.service);

    /** A standard deviation, unless it is a step, a rate or a count. Each has its value at the airline, with independent errors, and in service. */
    public enum Size {
        WEIGHT_FLIGHT_PCT(0.55, 0.7),
        WEIGHT_ROUTE_PCT(0.45, 0),
        WEIGHT_DIRECTION_PCT(0.3, 0),
        HOLIDAY_WEIGHT_PCT(1.2, 0),
        HOLIDAY_FIRST_DAY(57, 57),
        HOLIDAY_DAYS(28, 28),
        /** A step in the unlisted weight on the first route. */
        ROUTE_CHANGE_PCT(0, 0),
        ROUTE_CHANGE_DAY(40, 40),
        /** The centre of gravity, in percent of the chord. */
        CG_FLIGHT_PCT(3, 0),
        CG_ROUTE_PCT(2, 0),
        FUEL_FLIGHT_PCT(0.2, 0.3),
        FUEL_STATION_PCT(0.25, 0),
        /** A step in the fuel that the hub supplies. */
        FUEL_SUPPLIER_PCT(0.5, 0),
        FUEL_SUPPLIER_DAY(35, 35),
        DRAG_FLIGHT_PCT(0, 0.3),
        DRAG_TAIL_PCT(0.8, 0.8),
        ENGINES_TAIL_PCT(0.8, 0.8),
        ENGINE_WEAR_PCT_A_YEAR(1, 0),
        EXHAUST_K_PER_PCT(8, 8),
        EXHAUST_FLIGHT_K(3, 3),
        RISING_AIR_RAD(1.5e-4, 1.5e-4),
        PITCH_FLIGHT_DEG(0.015, 0),
        PITCH_TAIL_DEG(0.05, 0),
        PITCH_STEP_DEG(0.044, 0.0001),
        MACH_TAIL(0.0005, 0),
        TEMPERATURE_TAIL_K(0.3, 0),
        AILERON_DEG(0.2, 0.2),
        RUDDER_DEG(0.12, 0.12),
        STABILISER_DEG(0.06, 0.06),
        AIR_DAY_K(3, 0),
        AIR_ROUTE_K(2, 0),
        AIR_FLIGHT_K(1, 3),
        /** What recording and estimation add to apparent drag, where only results are simulated. */
        ESTIMATION_PCT(0.1, 0.3),
        /** With none, every flight goes its own way. */
        STATIONS(8, 0, 12),
        SHORTEST_STAY_DAYS(2, 2, 1),
        LONGEST_STAY_DAYS(11, 11, 3),
        /** Each has its own stations, and a tail changes base every 30 to 90 days. */
        BASES(1, 1, 4),
        /** The share of days on which a tail flies. */
        FLYING_DAYS_PCT(100, 100, 80),
        /** Half the swing from winter to summer. */
        SEASON_K(0, 0, 10),
        /** From the coldest base to the warmest. */
        CLIMATE_K(0, 0, 6),
        /** The share of routes that are flown 2,000 ft lower. */
        LOW_ROUTES_PCT(0, 0, 25),
        SLOWDOWN_MACH(0, 0, 0.02),
        SLOWDOWN_DAY(210, 210, 210),
        /** For the two months from the 182nd day. */
        SUMMER_WEIGHT_PCT(0, 0, 0.8),
        /** The scale of a further error of each load sheet, from Student's t with three degrees of freedom. */
        WEIGHT_WILD_PCT(0, 0, 0.25),
        /** Fuel for bleed air that no switch records, on 15 % of the flights from November to March. */
        WINTER_BLEED_PCT(0, 0, 1),
        /** The drag that dirt tends to. */
        DIRT_PCT(0, 0, 0.4),
        WASH_DAYS(90, 90, 90),
        /** The flow that fouling tends to. An engine has two thirds to four thirds of it. */
        FOULING_PCT(0, 0, 0.75),
        ENGINE_WASH_DAYS(120, 120, 120),
        LOGGED_WASHES_PCT(60, 60, 60),
        /** How far an engine's wear may be from the mean, either way. */
        ENGINE_WEAR_SPREAD_PCT(0, 0, 30),
        /** Of each component of the wind, from one flight of a day to the next. */
        WIND_FLIGHT_M_S(3, 3),
        /** A tail's own drag for each 0.02 of Mach number. For each 0.06 of lift coefficient, its drag and each engine's flow have half as much. */
        OWN_SLOPE_PCT(0, 0),
        /** How often each box of a tail is swapped, unlogged. */
        BOX_SWAPS_A_YEAR(0, 0),
        /** The errors of sound boxes, as a multiple of the usual ones. */
        BOX_ERRORS(0, 0),
        /** Slow wander of drag and of each engine's flow. Fan speed, exhaust and pitch wander in proportion. */
        WANDER_PCT(0, 0),
        WANDER_DAYS(20, 20),
        /** The side effects of faults on lift, trim, slopes, fan speed and exhaust, as a multiple of the usual ones. */
        SIDE_EFFECTS(0, 0),
        /** What rising air and gusts add to the fuel of a climb, where only results are simulated. */
        CLIMB_PCT(0.35, 0.35),
        /** An engine's own flow at idle. */
        IDLE_ENGINE_PCT(2.5, 2.5);

        private final double airline;
        private final double independent;
        private final double service;

        Size(double airline, double independent) {
            this(airline, independent, airline);
        }

        Size(double airline, double independent, double service) {
            this.airline = airline;
            this.independent = independent;
            this.service = service;
        }
    }

    /** How much of a world each fleet draws for itself. */
    public enum Drawn {
        NOTHING("as stated"),
        /** Each error's size, from half to twice the world's. Days, counts and shares stay. */
        SIZES("sizes drawn"),
        /** Those sizes, and how far its tails have slopes, swapped boxes, wander and side effects. */
        STRUCTURE("structure drawn");

        public final String title;

        Drawn(String title) {
            this.title = title;
        }
    }

    /** What a recorder may lack. */
    public enum Omission {
        POSITION,
        ATTITUDE,
        TRIM,
        EXHAUST,
        FAN_SPEED,
        /** Only the fuel on board is recorded. */
        WEIGHT
    }

    private static final double MOST = 1000;

    private static final Set<Size> SCHEDULE = EnumSet.of(
            Size.HOLIDAY_FIRST_DAY,
            Size.HOLIDAY_DAYS,
            Size.ROUTE_CHANGE_DAY,
            Size.FUEL_SUPPLIER_DAY,
            Size.STATIONS,
            Size.SHORTEST_STAY_DAYS,
            Size.LONGEST_STAY_DAYS,
            Size.BASES,
            Size.FLYING_DAYS_PCT,
            Size.LOW_ROUTES_PCT,
            Size.SLOWDOWN_DAY,
            Size.WASH_DAYS,
            Size.ENGINE_WASH_DAYS,
            Size.LOGGED_WASHES_PCT);

    private static final int SUMMER_FIRST_DAY = 182;
    private static final int SUMMER_DAYS = 62;
    static final double WINTER_BLEED_SHARE = 0.15;

    public World {
        sizes = Collections.unmodifiableMap(new EnumMap<>(sizes));
        omissions = Collections.unmodifiableSet(new TreeSet<>(omissions));
    }

    private static World of(ToDoubleFunction<Size> value) {
        return new World(
                Stream.of(Size.values()).collect(Collectors.toMap(size -> size, value::applyAsDouble)), Set.of());
    }

    public World with(Size size, double value) {
        Require.between(Names.label(size), value, -MOST, MOST);
        Map<Size, Double> changed = new EnumMap<>(sizes);
        changed.put(size, value);
        return new World(changed, omissions);
    }

    public World without(Omission omission) {
        return new World(
                sizes, Stream.concat(omissions.stream(), Stream.of(omission)).collect(Collectors.toSet()));
    }

    /** With the errors of routes, stations, holidays and the supplier multiplied. */
    public World lastingErrorsTimes(double factor) {
        World scaled = this;
        for (Size size : List.of(
                Size.WEIGHT_ROUTE_PCT,
                Size.WEIGHT_DIRECTION_PCT,
                Size.HOLIDAY_WEIGHT_PCT,
                Size.CG_ROUTE_PCT,
                Size.FUEL_STATION_PCT,
                Size.FUEL_SUPPLIER_PCT)) {
            scaled = scaled.with(size, factor * get(size));
        }
        return scaled;
    }

    public World drawn(Drawn what, long seed) {
        SplittableRandom random = new SplittableRandom(seed).split();
        DoubleBinaryOperator between = (least, most) -> least * Math.pow(most / least, random.nextDouble());
        World drawn = this;
        for (Size size : what == Drawn.NOTHING ? new Size[0] : Size.values()) {
            double factor = between.applyAsDouble(0.5, 2);
            drawn = SCHEDULE.contains(size) ? drawn : drawn.with(size, factor * get(size));
        }
        return what != Drawn.STRUCTURE
                ? drawn
                : drawn.with(Size.OWN_SLOPE_PCT, between.applyAsDouble(0.05, 0.5))
                        .with(Size.BOX_SWAPS_A_YEAR, between.applyAsDouble(0.15, 1.5))
                        .with(Size.BOX_ERRORS, between.applyAsDouble(0.5, 1.5))
                        .with(Size.WANDER_PCT, between.applyAsDouble(0.03, 0.25))
                        .with(Size.WANDER_DAYS, between.applyAsDouble(8, 100))
                        .with(Size.SIDE_EFFECTS, between.applyAsDouble(0.5, 2));
    }

    public double get(Size size) {
        return Objects.requireNonNull(sizes.get(size));
    }

    boolean records(Omission signals) {
        return !omissions.contains(signals);
    }

    double draw(Size size, SplittableRandom random) {
        return get(size) * random.nextGaussian();
    }

    /** In percent, on every flight of a day. */
    double holidayWeight(int day) {
        double since = day - get(Size.HOLIDAY_FIRST_DAY);
        boolean summer = Math.floorMod(day - SUMMER_FIRST_DAY, 365) < SUMMER_DAYS;
        return (since >= 0 && since % 365 < get(Size.HOLIDAY_DAYS) ? get(Size.HOLIDAY_WEIGHT_PCT) : 0)
                + (summer ? get(Size.SUMMER_WEIGHT_PCT) : 0);
    }

    /** In percent of fuel flow, on those flights of a day that take it. The first day is in January. */
    double winterBleed(int day) {
        return day % 365 < 90 || day % 365 > 304 ? get(Size.WINTER_BLEED_PCT) : 0;
    }

    /** In percent of fuel flow, on flights from the hub. */
    double supplierEffect(int day) {
        return day >= get(Size.FUEL_SUPPLIER_DAY) ? get(Size.FUEL_SUPPLIER_PCT) : 0;
    }

    /** How much lower the Mach number is flown. */
    double slowdown(int day) {
        return day >= get(Size.SLOWDOWN_DAY) ? get(Size.SLOWDOWN_MACH) : 0;
    }

    /** In percent of fuel flow. */
    double engineWear(int day) {
        return get(Size.ENGINE_WEAR_PCT_A_YEAR) * (day - 1) / 365;
    }
}

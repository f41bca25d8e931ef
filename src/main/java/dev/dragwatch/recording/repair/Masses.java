package dev.dragwatch.recording.repair;

import static dev.dragwatch.recording.Signal.FUEL_FLOW_TOTAL;
import static dev.dragwatch.recording.Signal.FUEL_QUANTITY;
import static dev.dragwatch.recording.Signal.GROSS_MASS;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.recording.Messages;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Completes the gross mass, and checks it against the type's limits and against the fuel burnt. */
final class Masses {
    // Variants of a type differ from the book by a tenth or so; pounds and kilograms by 2.2.
    private static final double LIGHTEST = 0.95;
    private static final double HEAVIEST = 1.2;

    /** Meters are off by up to a tenth and gauges by more, with attitude; the errors sought are 2 and above. */
    private static final double BURN_FACTOR = 1.5;

    /** In level flight, where attitude does not change. Litres for kilograms are a factor of 1.2 to 1.3. */
    private static final double LEVEL_BURN_FACTOR = 1.15;

    /** Weights are averaged over this long, so that flicker and sloshing fuel cancel. */
    private static final int BLOCK_S = 64;

    // A burn must be several times the step and the wander of a gauge to tell anything.
    private static final double TELLING_BURN = 300;
    private static final double TELLING_BURN_SHARE = 0.005;

    private static final int SHORTEST_FREEZE_S = 60;
    private static final int NOTEWORTHY_S = 130;
    private static final int LONGEST_REBUILT_S = 1800;

    private final Signals signals;
    private final Airborne airborne;
    private final int[] level;
    private final AircraftType type;
    private final double tellingBurn;

    /** The fuel burnt before each second, and how many seconds before it lack a fuel flow or are on the ground. */
    private final double[] burnt;

    private final int[] unmetered;

    private Masses(Signals signals, Airborne airborne, int[] level, AircraftType type) {
        this.level = level;
        this.signals = signals;
        this.airborne = airborne;
        this.type = type;
        tellingBurn = Math.max(TELLING_BURN, TELLING_BURN_SHARE * type.maxTakeoffMassKg());
        double[] flow = SignalMath.blank(signals.seconds());
        if (signals.has(FUEL_FLOW_TOTAL)) {
            double[] total = signals.get(FUEL_FLOW_TOTAL);
            for (int second : airborne.seconds()) {
                flow[second] = total[second];
            }
        }
        burnt = new double[flow.length + 1];
        unmetered = new int[flow.length + 1];
        for (int i = 0; i < flow.length; i++) {
            burnt[i + 1] = burnt[i] + (Double.isNaN(flow[i]) ? 0 : flow[i]);
            unmetered[i + 1] = unmetered[i] + (Double.isNaN(flow[i]) ? 1 : 0);
        }
    }

    /**
     * Adds each contradiction to {@code problems}, as a sentence.
     *
     * @return whether the gross mass is the recorded one
     */
    static boolean complete(Signals signals, Airborne airborne, int[] level, Aircraft aircraft, List<String> problems) {
        return new Masses(signals, airborne, level, aircraft.type()).complete(aircraft, problems);
    }

    private boolean complete(Aircraft aircraft, List<String> problems) {
        if (signals.has(GROSS_MASS)
                && !isWithinLimits(aircraft, "The gross mass " + signals.name(GROSS_MASS), problems)) {
            return true;
        }
        repair(GROSS_MASS, LIGHTEST * type.emptyMassKg());
        repair(FUEL_QUANTITY, 0);
        Double zeroFuelMass = aircraft.zeroFuelMassKg();
        boolean recorded = signals.has(GROSS_MASS);
        if (recorded) {
            checkBurn(GROSS_MASS, problems);
            if (problems.isEmpty()
                    && signals.has(FUEL_QUANTITY)
                    && imbalance(signals.get(FUEL_QUANTITY)).isPresent()) {
                signals.drop(FUEL_QUANTITY, "does not fall by the fuel burnt, so its unit is wrong or it lacks a tank");
            }
        } else if (signals.has(FUEL_QUANTITY) && zeroFuelMass != null) {
            double[] fuel = signals.get(FUEL_QUANTITY);
            signals.put(GROSS_MASS, SignalMath.of(fuel.length, i -> fuel[i] + zeroFuelMass));
            signals.note("Gross mass is the fuel on board plus the zero-fuel mass in fleet.csv.");
            if (isWithinLimits(
                    aircraft, "The gross mass from the fuel quantity " + signals.name(FUEL_QUANTITY), problems)) {
                checkBurn(FUEL_QUANTITY, problems);
            }
        }
        if (signals.has(GROSS_MASS) && problems.isEmpty()) {
            double[] mass = signals.get(GROSS_MASS);
            int extended = extend(mass, SignalMath.nearest(mass, 0, 1), -1)
                    + extend(mass, SignalMath.nearest(mass, mass.length - 1, -1), 1);
            if (extended > NOTEWORTHY_S) {
                signals.note("The weight is missing for " + extended
                        + " s at the flight's start or end, which are rebuilt from the fuel burnt.");
            }
        }
        return recorded;
    }

    /** Carries a mass that has passed its checks on from its first or last value. Returns the seconds gained. */
    private int extend(double[] mass, int anchor, int step) {
        int gained = 0;
        for (int i = anchor + step;
                anchor >= 0
                        && i >= 0
                        && i < mass.length
                        && unmetered[i + 1] == unmetered[i]
                        && gained < LONGEST_REBUILT_S;
                i += step) {
            mass[i] = mass[anchor] - (burnt[i] - burnt[anchor]);
            gained++;
        }
        return gained;
    }

    private boolean isWithinLimits(Aircraft aircraft, String subject, List<String> problems) {
        double[] mass = signals.get(GROSS_MASS);
        // A sentinel may fill most of a flight, but it does not fall as a weight does.
        double moving = SignalMath.median(changes(mass), i -> mass[i]);
        double usual = Double.isNaN(moving) ? SignalMath.median(airborne.seconds(), i -> mass[i]) : moving;
        boolean light = usual < LIGHTEST * type.emptyMassKg();
        if (light || usual > HEAVIEST * type.maxTakeoffMassKg()) {
            problems.add(Messages.format(
                    "%s is about %.0f kg, but the weight of type %s lies between %.0f and %.0f kg. It may be in %s, or the"
                            + " type in fleet.csv may be wrong. %s",
                    subject,
                    usual,
                    aircraft.designator(),
                    type.emptyMassKg(),
                    type.maxTakeoffMassKg(),
                    light ? "kilograms but labelled pounds" : "pounds but labelled kilograms",
                    Messages.FIX_UNIT));
            return false;
        }
        return true;
    }

    private int[] changes(double[] values) {
        return airborne.where(i -> i > 0 && values[i] < values[i - 1]);
    }

    /** Takes out impossible and frozen stretches, and rebuilds the gaps that the fuel burnt accounts for. */
    private void repair(Signal signal, double lightest) {
        if (!signals.has(signal) || !airborne.hasFlown()) {
            return;
        }
        double[] mass = signals.get(signal);
        double before = airborne.coverage(mass);
        for (int i = 0; i < mass.length; i++) {
            mass[i] = mass[i] < lightest || mass[i] > HEAVIEST * type.maxTakeoffMassKg() ? Double.NaN : mass[i];
        }
        SignalMath.constantRuns(mass, SHORTEST_FREEZE_S, (from, to) -> {
            if (burnt[to] - burnt[from] > tellingBurn) {
                Arrays.fill(mass, from, to, Double.NaN);
            }
        });
        if (signal == GROSS_MASS) {
            WeightSteps.mend(signals, level, burnt, unmetered);
        }
        int rebuilt = 0;
        int previous = -1;
        for (int i = 0; i < mass.length; i++) {
            if (!Double.isNaN(mass[i])) {
                rebuilt += previous >= 0 && i - previous > 1 ? rebuild(mass, previous, i) : 0;
                previous = i;
            }
        }
        if (rebuilt > 0) {
            signals.note(signals.name(signal) + " is missing or frozen for " + rebuilt
                    + " s, which are rebuilt from the fuel burnt.");
        }
        DeadSensors.account(signals, airborne, signal, before);
    }

    private int rebuild(double[] mass, int from, int to) {
        double burn = burnt[to] - burnt[from];
        double loss = mass[from] - mass[to];
        if (to - from > LONGEST_REBUILT_S || unmetered[to] != unmetered[from] || Math.abs(loss - burn) > tellingBurn) {
            return 0;
        }
        for (int i = from + 1; i < to; i++) {
            mass[i] = mass[from] - loss * (burnt[i] - burnt[from]) / burn;
        }
        return to - from - 1;
    }

    private void checkBurn(Signal signal, List<String> problems) {
        if (runsAhead(signals.get(signal))) {
            problems.add(
                    "The mass (weight) in " + signals.name(signal)
                            + " ends early, yet falls by the whole flight's fuel, so its stated rate is too high. Correct its 'frequency'.");
            return;
        }
        imbalance(signals.get(signal)).ifPresent(ratio -> {
            String cause = ratio < 0 || ratio > 1000
                    ? "The mass does not fall, so its channel is faulty or is not what the recorder map takes it for."
                    : Math.max(ratio, 1 / ratio) < BURN_FACTOR
                            ? "No meter is that far out: " + (ratio > 1 ? "the flow" : "the mass")
                                    + " may be a volume, such as litres labelled kilograms, which needs a 'density-kg-l' beside its unit."
                            : ratio > 1
                                    ? "The flow may be in pounds but labelled kilograms, the mass in kilograms but labelled pounds, or each engine's flow may be the total."
                                    : "The flow may be in kilograms but labelled pounds, per second but labelled per hour or one engine's, or the mass in pounds but labelled kilograms.";
            problems.add(Messages.format(
                    "The fuel flow %s burns %.3g times the loss of mass (weight) in %s. %s %s",
                    signals.name(FUEL_FLOW_TOTAL), ratio, signals.name(signal), cause, Messages.FIX_UNIT));
        });
    }

    /** Tells a channel at a wrong rate from one that merely stops. */
    private boolean runsAhead(double[] mass) {
        int first = SignalMath.nearest(mass, 0, 1);
        int last = SignalMath.nearest(mass, mass.length - 1, -1);
        if (first < 0 || last > 0.85 * mass.length || !airborne.hasFlown()) {
            return false;
        }
        double loss = mass[first] - mass[last];
        double later = burnt[mass.length] - burnt[last];
        return later > Math.max(tellingBurn, 0.08 * loss)
                && Math.abs(loss - burnt[mass.length] + burnt[first]) < later / 4;
    }

    /** The fuel burnt over the mass lost, where no meter and no gauge could be that far out. */
    private OptionalDouble imbalance(double[] mass) {
        Balance flying = balance(mass, airborne.seconds());
        Balance cruising = balance(mass, level);
        return flying.isBeyond(BURN_FACTOR, 0, tellingBurn)
                        || (flying.isBeyond(LEVEL_BURN_FACTOR, 0, tellingBurn)
                                && cruising.isBeyond(LEVEL_BURN_FACTOR, tellingBurn / 20, tellingBurn / 2))
                ? OptionalDouble.of(flying.burn() / flying.loss())
                : OptionalDouble.empty();
    }

    private record Balance(double burn, double loss) {
        /** Allowing the gauge an error, and only where enough was burnt to tell. */
        boolean isBeyond(double factor, double error, double telling) {
            return Math.max(burn, loss) > telling && (burn > factor * (loss + error) || loss - error > factor * burn);
        }
    }

    /** Over these seconds in the air, so that refuelling is left out. */
    private Balance balance(double[] mass, int[] seconds) {
        int blocks = seconds.length / BLOCK_S;
        double[] means = SignalMath.of(blocks, block -> {
            int from = seconds[block * BLOCK_S];
            return seconds[(block + 1) * BLOCK_S - 1] == from + BLOCK_S - 1 ? blockMean(mass, from) : Double.NaN;
        });
        // A leap is a weight that the crew entered anew, or the joint between two flights. It reaches into two blocks.
        IntPredicate leaps = block -> block > 0
                && block < blocks
                && (means[block] - means[block - 1] > tellingBurn || means[block - 1] - means[block] > 2 * tellingBurn);
        double burn = 0;
        double loss = 0;
        for (int block = 1; block < blocks; block++) {
            int from = seconds[(block - 1) * BLOCK_S];
            int next = seconds[block * BLOCK_S];
            double fall = means[block - 1] - means[block];
            if (next == from + BLOCK_S
                    && unmetered[next + BLOCK_S] == unmetered[from]
                    && !Double.isNaN(fall)
                    && IntStream.rangeClosed(block - 1, block + 1).noneMatch(leaps)) {
                burn += blockMean(burnt, next) - blockMean(burnt, from);
                loss += fall;
            }
        }
        return new Balance(burn, loss);
    }

    private static double blockMean(double[] values, int from) {
        return SignalMath.sum(values, from, from + BLOCK_S) / BLOCK_S;
    }
}

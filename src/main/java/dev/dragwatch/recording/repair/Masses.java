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

/** Completes the gross mass, and checks it against the type's limits and against the fuel burnt. */
final class Masses {
    // Variants of a type differ from the book by a tenth or so; pounds and kilograms by 2.2.
    private static final double LIGHTEST = 0.95;
    private static final double HEAVIEST = 1.2;

    /** Meters are off by up to a tenth and gauges by more, with attitude; the errors sought are 2 and above. */
    private static final double BURN_FACTOR = 1.5;

    // A burn must be several times the step and the wander of a gauge to tell anything.
    private static final double TELLING_BURN = 300;
    private static final double TELLING_BURN_SHARE = 0.005;

    private static final int SHORTEST_FREEZE_S = 60;
    private static final int NOTEWORTHY_S = 130;
    private static final int LONGEST_REBUILT_S = 1800;

    private final Signals signals;
    private final Airborne airborne;
    private final AircraftType type;
    private final double tellingBurn;

    /** The fuel burnt before each second, and how many seconds before it lack a fuel flow or are on the ground. */
    private final double[] burnt;

    private final int[] unmetered;

    private Masses(Signals signals, Airborne airborne, AircraftType type) {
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
    static boolean complete(Signals signals, Airborne airborne, Aircraft aircraft, List<String> problems) {
        return new Masses(signals, airborne, aircraft.type()).complete(aircraft, problems);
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
            double ratio = signals.has(FUEL_QUANTITY) ? burnOverLoss(signals.get(FUEL_QUANTITY)) : Double.NaN;
            if (problems.isEmpty() && isFarFromOne(ratio)) {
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
        if (!signals.has(signal) || airborne.flights() == 0) {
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
        double ratio = burnOverLoss(signals.get(signal));
        if (isFarFromOne(ratio)) {
            String cause = ratio < 0 || ratio > 1000
                    ? "The mass does not fall, so its channel is faulty or is not what the recorder map takes it for."
                    : ratio > 1
                            ? "The flow may be in pounds but labelled kilograms, the mass in kilograms but labelled pounds, or each engine's flow may be the total."
                            : "The flow may be in kilograms but labelled pounds, per second but labelled per hour or one engine's, or the mass in pounds but labelled kilograms.";
            problems.add(Messages.format(
                    "The fuel flow %s burns %.3g times the loss of mass (weight) in %s. %s %s",
                    signals.name(FUEL_FLOW_TOTAL), ratio, signals.name(signal), cause, Messages.FIX_UNIT));
        }
    }

    /** Tells a channel at a wrong rate from one that merely stops. */
    private boolean runsAhead(double[] mass) {
        int first = SignalMath.nearest(mass, 0, 1);
        int last = SignalMath.nearest(mass, mass.length - 1, -1);
        if (first < 0 || last > 0.85 * mass.length || airborne.flights() != 1) {
            return false;
        }
        double loss = mass[first] - mass[last];
        double later = burnt[mass.length] - burnt[last];
        return later > Math.max(tellingBurn, 0.08 * loss)
                && Math.abs(loss - burnt[mass.length] + burnt[first]) < later / 4;
    }

    private static boolean isFarFromOne(double ratio) {
        return ratio > BURN_FACTOR || ratio < 1 / BURN_FACTOR;
    }

    /** Over the seconds in the air, so that refuelling is left out. NaN where too little was burnt to tell. */
    private double burnOverLoss(double[] mass) {
        double burn = 0;
        double loss = 0;
        for (int i = 0; i + 1 < mass.length; i++) {
            double fall = mass[i] - mass[i + 1];
            // A leap is a weight that the crew entered anew, or the joint between two flights.
            if (unmetered[i + 1] == unmetered[i] && Math.abs(fall) < 2 * tellingBurn && !isRising(mass, i)) {
                burn += burnt[i + 1] - burnt[i];
                loss += fall;
            }
        }
        return Math.max(burn, loss) > tellingBurn ? burn / loss : Double.NaN;
    }

    /** A leap upwards that interpolation has spread over the period of a slow channel. */
    private boolean isRising(double[] mass, int i) {
        return mass[i + 1] - mass[i] > tellingBurn / 100
                && ((i > 0 && Math.abs(mass[i + 1] - 2 * mass[i] + mass[i - 1]) < 1e-6)
                        || (i + 2 < mass.length && Math.abs(mass[i + 2] - 2 * mass[i + 1] + mass[i]) < 1e-6));
    }
}

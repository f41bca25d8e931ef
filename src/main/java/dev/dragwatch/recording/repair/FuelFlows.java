package dev.dragwatch.recording.repair;

import static dev.dragwatch.recording.Signal.FUEL_FLOWS;
import static dev.dragwatch.recording.Signal.FUEL_FLOW_TOTAL;

import dev.dragwatch.recording.Messages;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.Signals;
import java.util.List;
import java.util.stream.Collectors;

/** Completes the total fuel flow, and checks the engines against each other and against it. */
final class FuelFlows {
    /** Meters and engines differ by up to a tenth or so; a total in one engine's place is a factor of two or more. */
    private static final double ENGINE_FACTOR = 1.5;

    /** A total that lacks one engine of four is a factor of 1.33. */
    private static final double TOTAL_FACTOR = 1.2;

    private static final int NOTEWORTHY_S = 60;

    private FuelFlows() {}

    /** Level flight with one flow far from another is a failed meter or a failed engine, and neither is cruise. */
    private static void dropAsymmetry(Signals signals, List<Signal> engines, int[] level, double[] sum) {
        double[] first = signals.get(engines.get(0));
        int dropped = 0;
        for (Signal engine : engines.subList(1, engines.size())) {
            double[] flow = signals.get(engine);
            for (int i : level) {
                if (flow[i] > ENGINE_FACTOR * first[i] || first[i] > ENGINE_FACTOR * flow[i]) {
                    dropped += Double.isNaN(sum[i]) ? 0 : 1;
                    sum[i] = Double.NaN;
                }
            }
        }
        if (dropped > NOTEWORTHY_S) {
            signals.note(
                    "The engines' fuel flows are far apart for " + dropped + " s of level flight, which are left out.");
        }
    }

    /** Adds each contradiction to {@code problems}, as a sentence. */
    static void complete(Signals signals, Airborne airborne, int[] level, int engines, List<String> problems) {
        for (int engine = engines; engine < FUEL_FLOWS.size(); engine++) {
            if (signals.has(FUEL_FLOWS.get(engine)) && airborne.hasFlown()) {
                problems.add("The file has a fuel flow " + signals.name(FUEL_FLOWS.get(engine)) + ", but the type has "
                        + engines + " engines. Correct the tail's type in fleet.csv, or the recorder map.");
                return;
            }
        }
        List<Signal> own =
                FUEL_FLOWS.subList(0, engines).stream().filter(signals::has).toList();
        if (own.isEmpty()) {
            return;
        }
        double[] first = signals.get(own.get(0));
        double[] sum = new double[signals.seconds()];
        for (Signal engine : own) {
            double[] flow = signals.get(engine);
            SignalMath.add(sum, flow);
            double ratio = SignalMath.median(airborne.seconds(), i -> flow[i] / first[i]);
            if (Math.max(ratio, 1 / ratio) > ENGINE_FACTOR) {
                problems.add(Messages.format(
                        "The fuel flow %s is %.2f times %s. One may be the total of all engines, or in pounds where the"
                                + " other is in kilograms. %s",
                        signals.name(engine), ratio, signals.name(own.get(0)), Messages.FIX_UNIT));
                return;
            }
        }
        dropAsymmetry(signals, own, level, sum);
        boolean useSum = own.size() == engines;
        if (signals.has(FUEL_FLOW_TOTAL)) {
            double[] total = signals.get(FUEL_FLOW_TOTAL);
            double ratio = SignalMath.median(airborne.seconds(), i -> total[i] / sum[i]) * own.size() / engines;
            if (Math.max(ratio, 1 / ratio) > TOTAL_FACTOR) {
                problems.add(Messages.format(
                        "The total fuel flow %s is %.2f times what the engines' own flows add up to. It may be one"
                                + " engine's, each engine's may be the total, or their units may differ. %s",
                        signals.name(FUEL_FLOW_TOTAL), ratio, Messages.FIX_UNIT));
            }
            useSum &= airborne.coverage(sum) > 0.9 * airborne.coverage(total);
        }
        if (useSum) {
            signals.put(FUEL_FLOW_TOTAL, sum);
            signals.source(
                    FUEL_FLOW_TOTAL,
                    signals.isInFile(FUEL_FLOW_TOTAL)
                            ? signals.name(FUEL_FLOW_TOTAL)
                            : own.stream().map(signals::name).collect(Collectors.joining(" + ")));
        }
    }
}

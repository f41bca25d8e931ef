package dev.dragwatch.trend.cause;

import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.FleetModel;
import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.Measure;
import dev.dragwatch.trend.PowerGauge;
import dev.dragwatch.trend.cause.FaultMode.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/** Finds the fewest faults that explain one change in all the channels, and says how sure that is. */
public final class JointTest {
    /** How many flights a change may wait for its witnesses to decide between two causes. */
    public static final int PATIENCE = 30;

    // What a fault must take off the deviance to be believed: one that has already been seen, one of the airframe or
    // engines, and one of a sensor.
    private static final double KNOWN_PENALTY = 5;
    private static final double AIRCRAFT_PENALTY = 9;
    private static final double SENSOR_PENALTY = 12;

    /** The lead over every other cause that decides, in deviance: odds of about 50 to 1. */
    private static final double MARGIN = 8;

    private static final int MOST_FAULTS = 6;

    private record Explanation(List<FaultMode> modes, JointFit fit, double[] rest, double score) {}

    private final Signatures signatures;
    private final int engines;
    private final PowerGauge gauge;
    private final List<Channel> channels;
    private final double[] change;
    private final double[][] noise;
    private final Set<FaultMode> known;
    private final Set<FaultMode> candidates = new TreeSet<>();
    private final Map<List<FaultMode>, Explanation> tried = new HashMap<>();

    /** {@code noise} gives the covariance of any channels of the change, and {@code known} has the faults already seen. */
    public JointTest(
            Signatures signatures,
            FleetModel model,
            Level difference,
            Function<List<Channel>, double[][]> noise,
            Set<FaultMode> known) {
        this.signatures = signatures;
        this.known = known;
        engines = model.engines();
        gauge = difference.has(Channel.AIRFRAME) ? difference.gauge() : PowerGauge.NONE;
        channels = Channel.telling(engines, difference::has);
        change = Signature.select(model.values(difference), channels);
        this.noise = noise.apply(channels);
        candidates.addAll(FaultMode.seenIn(channels, engines));
        candidates.addAll(known);
        if (gauge != PowerGauge.NONE && engines > 1) {
            candidates.add(FaultMode.of(Kind.ENGINE));
        }
    }

    /** One fault's size, with whatever else has changed allowed for. Its error is vast where no channel shows it. */
    public Measure size(FaultMode mode) {
        JointFit fit = best(List.of(mode), other -> !other.members(engines).contains(mode))
                .fit();
        return new Measure(fit.sizes(change)[0], Math.sqrt(fit.variance(0)));
    }

    /** The faults of the best explanation, with the one that explains most first. */
    public List<FaultMode> likeliest() {
        Explanation best = best(List.of(), mode -> true);
        double[] sizes = best.fit().sizes(change);
        return IntStream.range(0, sizes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> -sizes[i] * sizes[i] / best.fit().variance(i)))
                .map(best.modes()::get)
                .toList();
    }

    /**
     * Those of them that no other cause rivals. The aircraft's own also count where no witness could tell them from a sensor, and
     * the likeliest cause once patience has run out.
     *
     * @param flights how many have shown the change
     */
    public List<FaultMode> decided(int flights) {
        Explanation best = best(List.of(), mode -> true);
        return best.modes().stream()
                .filter(mode -> {
                    Explanation rival = best(List.of(), other -> other.kind() != mode.kind());
                    return flights >= PATIENCE
                            || rival.score() - best.score() >= MARGIN
                            || best.modes().containsAll(rival.modes())
                            || (!mode.kind().isSensor() && !canTell(best, rival.modes(), (double) flights / PATIENCE));
                })
                .flatMap(mode -> mode.members(engines).stream())
                .toList();
    }

    /** Whether the witnesses rule out that unlisted weight did what this fault is taken to have done. */
    public boolean rulesOutWeight(FaultMode mode) {
        Explanation best = best(List.of(mode), other -> true);
        return canTell(
                best,
                best.modes().stream()
                        .map(each -> each.equals(mode) ? FaultMode.of(Kind.WEIGHT) : each)
                        .distinct()
                        .toList(),
                1);
    }

    /** Whether a rival would fail to explain what the best explanation expects, with the noise scaled. */
    private boolean canTell(Explanation best, List<FaultMode> rival, double scale) {
        double[] expected = MathArrays.ebeSubtract(change, best.rest());
        JointFit fit = JointFit.of(
                Arrays.stream(noise).map(row -> MathArrays.scale(scale, row)).toArray(double[][]::new),
                signatures(rival),
                expected);
        return fit.chiSquare(fit.rest(expected)) >= MARGIN;
    }

    /** Adds, drops or swaps one fault at a time, for as long as that helps. The required ones stay first. */
    private Explanation best(List<FaultMode> required, Predicate<FaultMode> allowed) {
        Explanation best = explain(required);
        while (true) {
            Explanation next = best;
            // The last round drops nothing.
            for (int dropped = required.size(); dropped <= best.modes().size(); dropped++) {
                List<FaultMode> kept = new ArrayList<>(best.modes());
                if (dropped < kept.size()) {
                    kept.remove(dropped);
                }
                Explanation fewer = explain(kept);
                next = fewer.score() < next.score() ? fewer : next;
                for (FaultMode mode : candidates) {
                    if (kept.size() < MOST_FAULTS
                            && allowed.test(mode)
                            && !best.modes().contains(mode)
                            && fewer.fit().gain(signatures.in(mode, gauge, channels), fewer.rest())
                                    > 0.7 * penalty(mode)) {
                        Explanation more = explain(
                                Stream.concat(kept.stream(), Stream.of(mode)).toList());
                        next = more.score() < next.score() ? more : next;
                    }
                }
            }
            if (next.modes().equals(best.modes())) {
                return best;
            }
            best = next;
        }
    }

    private Explanation explain(List<FaultMode> modes) {
        return tried.computeIfAbsent(modes, unused -> {
            JointFit fit = JointFit.of(noise, signatures(modes), change);
            double[] rest = fit.rest(change);
            return new Explanation(
                    modes,
                    fit,
                    rest,
                    fit.deviance(rest)
                            + modes.stream().mapToDouble(this::penalty).sum());
        });
    }

    private List<Signature> signatures(List<FaultMode> modes) {
        return modes.stream().map(mode -> signatures.in(mode, gauge, channels)).toList();
    }

    private double penalty(FaultMode mode) {
        return known.containsAll(mode.members(engines))
                ? KNOWN_PENALTY
                : mode.kind().isSensor() ? SENSOR_PENALTY : AIRCRAFT_PENALTY;
    }
}

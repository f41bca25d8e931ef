package dev.dragwatch.performance.tail;

import dev.dragwatch.aero.Units;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.model.Channel;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.FaultMode.Kind;
import dev.dragwatch.performance.model.ModelState;
import dev.dragwatch.performance.model.PowerGauge;
import dev.dragwatch.performance.model.Quantity;
import dev.dragwatch.performance.shared.FuelPart;
import dev.dragwatch.performance.shared.SharedState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Compares the tails' healthy levels with each other. No search can find what a tail has had from its first flight. */
public final class Sisters {

    private static final int FEWEST_SISTERS = 4;

    // A tail is compared from when its routes are known, and while its level is still much as it came.
    private static final int FEWEST_FLIGHTS = 50;
    private static final int MOST_FLIGHTS = 200;

    // In the sisters' standard deviations. A tail that joins later is the likelier to come with a fault.
    private static final double EXCESS = 3;
    private static final double EXCESS_ON_JOINING = 2.2;

    // How much healthy tails differ. That counts as so many tails, beside the fleet's own.
    private static final double USUAL_SPREAD = 0.008;
    private static final double USUAL_PITCH_SPREAD = 0.08 * Units.DEGREE;
    private static final double USUAL_TAILS = 4;

    /** A tail comes with drag much more often than with unlisted weight. */
    private static final double LOG_ODDS_AGAINST_WEIGHT = StrictMath.log(10);

    /** Two groups that lie this many standard deviations apart are different aircraft. */
    private static final double APART = 4.5;

    /** One that lies this many from the median is left out of the spread. */
    private static final double STRAY = 3;

    private static final double MEDIAN_SIZE = 0.6745;

    /**
     * Two groups within a subfleet: another make of engine, whose fan speed means another thrust, or another wing tip.
     *
     * @param minority the keys of the smaller group's tails
     * @param gap its level in that part of the fuel, less the larger group's
     * @param fuel the same in the whole aircraft's fuel
     */
    public record Variants(List<String> minority, Kind part, double gap, Measure fuel) {}

    /** What a tail, known by its key, has had from its first flight. */
    public record Excess(String tail, FaultMode mode, Measure size) {
        public static final Excess BLANK = new Excess("", FaultMode.of(Kind.FUEL), Measure.ZERO);

        public Excess record(Codec codec) {
            return new Excess(codec.text(tail), mode.record(codec), size.record(codec));
        }
    }

    private record Sister(String key, TailState tail, double[] healthy) {}

    private final SharedState shared;
    private final List<Sister> sisters;

    public Sisters(SharedState shared, SortedMap<String, TailState> tails) {
        this.shared = shared;
        sisters = tails.entrySet().stream()
                .filter(tail -> tail.getValue().flights() >= shared.settings.learningFlights())
                .map(tail -> new Sister(
                        tail.getKey(), tail.getValue(), tail.getValue().faults.healthy()))
                .toList();
    }

    public static boolean isDue(TailState tail) {
        return !tail.isCompared()
                && !tail.faults.has(mode -> mode.kind().isDrag())
                && !tail.today().isEmpty()
                && tail.isWeighed()
                && tail.flights() >= FEWEST_FLIGHTS
                && tail.flights() <= MOST_FLIGHTS;
    }

    /** Of the tails that are due, those that burn clearly more than their sisters. */
    public List<Excess> excesses() {
        List<Excess> found = new ArrayList<>();
        for (boolean gauged : List.of(true, false)) {
            List<Sister> alike = sisters.stream()
                    .filter(each -> each.tail.isWeighed() && (!gauged || each.tail.gauge() != PowerGauge.NONE))
                    .toList();
            if (alike.size() > FEWEST_SISTERS) {
                ToDoubleFunction<Sister> fuel = level(shared.burn(gauged ? FuelPart.AIRFRAME : FuelPart.FUEL));
                ToDoubleFunction<Sister> pitch = level(shared.model.tail.along(ModelState.PITCH_REFERENCE, 0, 1));
                Measure usualFuel = usual(alike, fuel, gauged ? USUAL_SPREAD : Math.sqrt(2) * USUAL_SPREAD);
                Measure usualPitch = usual(alike, pitch, USUAL_PITCH_SPREAD);
                for (Sister each : alike) {
                    Measure excess = new Measure(fuel.applyAsDouble(each) - usualFuel.value(), usualFuel.error());
                    if (isDue(each.tail)
                            && gauged == (each.tail.gauge() != PowerGauge.NONE)
                            && excess.z() > (each.tail.joinedLater() ? EXCESS_ON_JOINING : EXCESS)
                            && Estimate.percent(excess.value()) >= shared.settings.smallestSisterExcessPct()) {
                        found.add(blame(
                                each.key,
                                gauged,
                                excess,
                                new Measure(pitch.applyAsDouble(each) - usualPitch.value(), usualPitch.error())));
                    }
                }
            }
        }
        return found;
    }

    /** It is weight if the tail also flies as much more nose-up. */
    private Excess blame(String tail, boolean gauged, Measure excess, Measure pitch) {
        double[] effect = shared.usual().weight();
        Measure weight = excess.times(1 / effect[Channel.FUEL.index()]);
        double expected = weight.value() * effect[Channel.PITCH.index()] / pitch.error();
        return expected * (pitch.z() - expected / 2) > LOG_ODDS_AGAINST_WEIGHT
                ? new Excess(tail, FaultMode.of(Kind.WEIGHT), weight)
                : new Excess(tail, FaultMode.of(gauged ? Kind.AIRFRAME : Kind.FUEL), excess);
    }

    /** Two tails may share a fault of drag, so it takes three to make a group by drag alone. */
    public Optional<Variants> variants() {
        int engines = shared.model.engines();
        // Levels by fan speed and by pressure ratio do not compare.
        PowerGauge usual = 2
                                * sisters.stream()
                                        .filter(each -> each.tail.gauge() == PowerGauge.EPR)
                                        .count()
                        > sisters.size()
                ? PowerGauge.EPR
                : shared.model.type.hasPropellers() ? PowerGauge.TORQUE : PowerGauge.N1;
        List<Sister> gauged =
                sisters.stream().filter(each -> each.tail.gauge() == usual).toList();
        double[] flow = shared.model.tail.each(slot ->
                slot.state().quantity == Quantity.CONSUMPTION || slot.state() == ModelState.GAUGE ? 1.0 / engines : 0);
        return split(gauged, level(flow), Kind.ENGINE, 2)
                .or(() -> split(gauged, level(shared.burn(FuelPart.AIRFRAME)), Kind.AIRFRAME, 3))
                .or(() -> split(sisters, level(shared.burn(FuelPart.FUEL)), Kind.FUEL, 3));
    }

    private Optional<Variants> split(List<Sister> some, ToDoubleFunction<Sister> level, Kind part, int fewest) {
        List<Sister> sorted =
                some.stream().sorted(Comparator.comparingDouble(level)).toList();
        IntToDoubleFunction step = at -> level.applyAsDouble(sorted.get(at)) - level.applyAsDouble(sorted.get(at - 1));
        return IntStream.rangeClosed(fewest, sorted.size() - fewest)
                .boxed()
                .max(Comparator.comparingDouble(step::applyAsDouble))
                .flatMap(cut -> {
                    boolean lowerIsFewer = 2 * cut < sorted.size();
                    List<Sister> fewer = lowerIsFewer ? sorted.subList(0, cut) : sorted.subList(cut, sorted.size());
                    List<Sister> more = lowerIsFewer ? sorted.subList(cut, sorted.size()) : sorted.subList(0, cut);
                    double spread = Math.max(
                            USUAL_SPREAD,
                            Math.max(
                                    usual(fewer, level, USUAL_SPREAD).error(),
                                    usual(more, level, USUAL_SPREAD).error()));
                    double gap = median(fewer, level) - median(more, level);
                    ToDoubleFunction<Sister> fuel = level(shared.burn(FuelPart.FUEL));
                    Measure inFuel = new Measure(
                            median(fewer, fuel) - median(more, fuel),
                            usual(more, fuel, USUAL_SPREAD).error()
                                    * Math.sqrt(1.0 / fewer.size() + 1.0 / more.size()));
                    return Math.abs(gap) > APART * spread && step.applyAsDouble(cut) > 1.5 * spread
                            ? Optional.of(new Variants(
                                    fewer.stream().map(Sister::key).sorted().toList(), part, gap, inFuel))
                            : Optional.empty();
                });
    }

    private static ToDoubleFunction<Sister> level(double[] weights) {
        return sister -> Matrices.dot(weights, sister.healthy);
    }

    /** The median, and the standard deviation about it of those that do not stray. */
    private static Measure usual(List<Sister> some, ToDoubleFunction<Sister> level, double usualSpread) {
        double median = median(some, level);
        double limit = STRAY
                * Math.max(
                        usualSpread, median(some, each -> Math.abs(level.applyAsDouble(each) - median)) / MEDIAN_SIZE);
        double[] near = some.stream()
                .mapToDouble(each -> level.applyAsDouble(each) - median)
                .filter(each -> Math.abs(each) < limit)
                .toArray();
        return new Measure(
                median,
                Math.sqrt((StatUtils.sumSq(near) + USUAL_TAILS * usualSpread * usualSpread)
                        / (near.length - 1 + USUAL_TAILS)));
    }

    private static double median(List<Sister> some, ToDoubleFunction<Sister> level) {
        return new Median().evaluate(some.stream().mapToDouble(level).toArray());
    }
}

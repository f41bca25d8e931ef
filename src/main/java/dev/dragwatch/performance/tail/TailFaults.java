package dev.dragwatch.performance.tail;

import dev.dragwatch.performance.change.Jump;
import dev.dragwatch.performance.change.Odds;
import dev.dragwatch.performance.estimate.TailFault;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Dynamics;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.model.ChangeCause;
import dev.dragwatch.performance.model.ChangeCause.Hypothesis;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.ModelState;
import dev.dragwatch.performance.model.Quantity;
import dev.dragwatch.performance.model.StateLayout;
import dev.dragwatch.performance.shared.FuelPart;
import dev.dragwatch.performance.shared.SharedState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** A tail's faults. Each is a share of its states, which is exactly zero before the fault's onset. */
final class TailFaults {
    // In smallest changes: under the first, a fault is over. Under the second, a later jump that is large is another
    // fault.
    static final double OVER = 0.3;
    private static final double SMALL = 0.75;

    private static final int SETTLING_FLIGHTS = 10;
    private static final int SMALL_FAULT_DAYS = 1000;

    /** How often a fault ends by itself in a year, and how exactly. */
    static final double ENDS_A_YEAR = 1;

    private static final double END_DEVIATION = 0.15;

    private final SharedState shared;
    private final TailLeaf states;
    private final List<FaultShare> held = new ArrayList<>();

    TailFaults(SharedState shared, TailLeaf states) {
        this.shared = shared;
        this.states = states;
    }

    /** Known items are one fault between them: what they cost beyond the book. */
    List<TailFault> all(int flights, boolean intermittent) {
        return held.stream()
                .filter(fault -> fault == together(fault).get(0))
                .map(fault -> fault.describe(
                        shared.stated(beyondBook(List.of(fault), each -> 1)),
                        flights,
                        intermittent,
                        together(fault).stream().anyMatch(each -> each.isAssumed(flights))))
                .toList();
    }

    /** The fuel that some faults burn together. */
    Measure fuel(Collection<Integer> ids) {
        return beyondBook(
                held.stream().filter(fault -> ids.contains(fault.id())).toList(),
                fault -> Matrices.dot(shared.direction(fault.mode()), shared.burn(FuelPart.FUEL)));
    }

    /** Oldest first. */
    List<FaultShare> shares() {
        return List.copyOf(held);
    }

    Optional<FaultShare> find(int id) {
        return held.stream().filter(fault -> fault.id() == id).findFirst();
    }

    Measure size(FaultShare fault) {
        return shared.measure(states.share(fault.share()));
    }

    /** The means of the observed states, without the faults. */
    double[] healthy() {
        double[] means = states.means();
        double[] healthy = Arrays.copyOf(means, shared.model.tail.size());
        held.forEach(
                fault -> Matrices.add(healthy, -means[states.index(fault.share())], shared.direction(fault.mode())));
        return healthy;
    }

    List<FaultShare> find(List<Integer> ids) {
        return ids.stream().flatMap(id -> find(id).stream()).toList();
    }

    /** What one part of a jump adds to a fault's size. A sensor's direction mixes units, so only the {@code main} part is its own. */
    double shareOf(FaultShare fault, Jump.Part part, boolean main) {
        double[] own = shared.direction(fault.mode());
        return fault.mode().kind().isSensor()
                ? (main ? 1 : 0)
                : Matrices.dot(own, part.direction()) / Matrices.dot(own, own);
    }

    /** Whether a level leaves out what a fault adds to the measured fuel. In doubt the fuel stays in: a sensor that hides fuel needs no witness. */
    boolean isMisread(FaultShare fault) {
        return fault.mode().kind().misreadsFuel()
                && (fault.isWitnessed()
                        || size(fault).value()
                                        * Matrices.dot(shared.direction(fault.mode()), shared.burn(FuelPart.FUEL))
                                < 0);
    }

    /** Weights on the observed states, with those on the shares that take out what is misread. */
    double[] lessMisread(double[] weights) {
        double[] all = states.withShares(weights);
        held.stream()
                .filter(this::isMisread)
                .forEach(fault ->
                        all[states.index(fault.share())] = -Matrices.dot(weights, shared.direction(fault.mode())));
        return all;
    }

    /** The fuel that is measured, and that a level leaves out. */
    double misread() {
        return fuel(held.stream().filter(this::isMisread).map(FaultShare::id).toList())
                .value();
    }

    boolean has(Predicate<FaultMode> which) {
        return held.stream().anyMatch(fault -> !fault.isDismissed() && which.test(fault.mode()));
    }

    /** Whether it has a fault that a cause would change. */
    boolean hasOneOf(Hypothesis cause) {
        return has(mode -> cause.faults().stream().anyMatch(mode::isSameAs));
    }

    /** A drift adds to its fault, as it does to the level. */
    List<Dynamics.Rate> feeds() {
        return held.stream()
                .filter(fault -> !fault.isDismissed()
                        && rate(fault.mode()) >= 0
                        && (!fault.isKnownItem() || latest(fault.mode()).orElseThrow() == fault))
                .map(fault ->
                        new Dynamics.Rate(states.index(fault.share()), rate(fault.mode()), 1 / ModelState.YEAR_DAYS))
                .toList();
    }

    /** For each cause, that all its faults end at once. */
    List<Hypothesis> ends() {
        List<Hypothesis> ends = new ArrayList<>();
        for (Hypothesis cause : held.isEmpty() ? List.<Hypothesis>of() : shared.tailCauses()) {
            List<FaultShare> ending = cause.faults().stream()
                    .flatMap(mode -> latest(mode).stream())
                    .toList();
            if (!cause.cause().isDrift()
                    && cause.cause() != ChangeCause.SOMETHING_ELSE
                    && !ending.isEmpty()
                    && ending.size() == cause.faults().size()) {
                double size = ending.stream()
                        .mapToDouble(fault -> size(fault).value())
                        .average()
                        .orElseThrow();
                if (Math.abs(size) > OVER * smallest(ending.get(0))) {
                    ends.add(new Hypothesis(
                            cause.cause(),
                            cause.engine(),
                            cause.faults(),
                            end(cause.jump(), ending.get(0), size),
                            ENDS_A_YEAR / ModelState.YEAR_DAYS));
                }
            }
        }
        return ends;
    }

    /** The jump that takes a fault of some size back, with its side effects. */
    Jump end(Jump cause, FaultShare fault, double size) {
        double[] direction = cause.direction().clone();
        Matrices.add(direction, 1 / size, fault.sideEffects());
        return new Jump(direction, -size, END_DEVIATION * Math.abs(size), 1, cause.sideEffects());
    }

    /**
     * For each fault of a jump's cause, the id of the one that it would change or make, or 0. One that was dismissed can only shrink, and a small one takes no large step.
     *
     * @param revised the faults of a jump that it replaces, which it keeps only where their mode stays
     */
    List<Integer> idsFor(Odds<Hypothesis> jump, long day, Collection<Integer> revised) {
        Jump.Fit fit = jump.fit();
        boolean drift = jump.cause().cause().isDrift();
        Predicate<FaultShare> joins = fault -> {
            double size = size(fault).value();
            boolean shrinks = fit.size() * size < 0 && Math.abs(fit.size()) < 2 * Math.abs(size);
            boolean another = Math.abs(size) < SMALL * smallest(fault)
                    && !drift
                    && Math.abs(fit.size()) >= smallest(fault)
                    && fit.onset().day() - fault.onset() > FaultShare.SAME_STEP_DAYS;
            return shrinks || fault.isKnownItem() || !(fault.isDismissed() || another);
        };
        return jump.cause().faults().stream()
                .map(mode -> fit.onset().first() && !drift
                        ? 0
                        : latest(mode)
                                .filter(fault -> revised.contains(fault.id())
                                        ? fault.mode().equals(mode)
                                        : joins.test(fault))
                                .map(FaultShare::id)
                                .orElse(
                                        fit.size() > 0 || !mode.kind().isDamage()
                                                ? FaultShare.idOf(
                                                        mode + " " + fit.onset().day() + " " + day)
                                                : 0))
                .toList();
    }

    /** A new fault takes the place of a small one of its kind, unless that is {@code kept}. */
    FaultShare replacing(int id, FaultMode mode, long onset, int flightsBefore, List<FaultShare> kept) {
        latest(mode)
                .filter(small -> !small.isDismissed()
                        && !small.isKnownItem()
                        && !kept.contains(small)
                        && Math.abs(size(small).value()) < smallest(small))
                .ifPresent(this::remove);
        return open(id, mode, onset, flightsBefore);
    }

    /** Drag that comes and goes has a mean, which the next flights will tell. */
    void openIntermittent(FaultMode mode, long onset, int flightsBefore, int flights, double deviation) {
        FaultShare fault = latest(mode)
                .filter(each -> !each.isDismissed())
                .orElseGet(() -> open(
                        FaultShare.idOf("intermittent " + latest(mode).map(FaultShare::id)),
                        mode,
                        onset,
                        flightsBefore));
        fault.unsettle(flights);
        states.group.disturb(direction(fault), 0, deviation * deviation);
    }

    /** Puts some of what the tail has always had down to a fault. */
    void openFromFirstFlight(FaultMode mode, long firstDay, int flights, Measure size) {
        FaultShare fault = open(FaultShare.idOf("first flight"), mode, firstDay, 0);
        fault.wasThereFromFirstFlight();
        fault.unsettle(flights);
        states.group.disturb(
                Matrices.unit(states.group.size(), states.index(fault.share())),
                size.value(),
                size.error() * size.error());
    }

    /** What work could mend, as the fault's direction with its side effects, and its size. */
    record Mendable(int id, FaultMode mode, double[] direction, double size) {}

    /** A repair may also stop a drift. */
    List<Mendable> mendable(Predicate<FaultShare> addressed, int flights) {
        List<Mendable> mendable = new ArrayList<>();
        for (FaultShare fault : held) {
            double size = size(fault).value();
            if (!fault.isKnownItem() && addressed.test(fault) && Math.abs(size) > OVER * smallest(fault)) {
                fault.unsettle(flights);
                double[] direction = direction(fault);
                Matrices.add(direction, 1 / size, fault.sideEffects());
                mendable.add(new Mendable(fault.id(), fault.mode(), direction, size));
                int rate = rate(fault.mode());
                if (rate >= 0) {
                    states.group.disturb(
                            Matrices.unit(states.group.size(), rate), 0, Math.pow(states.means()[rate], 2));
                }
            }
        }
        return mendable;
    }

    /** Lets go of the faults that are over, and of the drifts that have stopped. */
    void settle(long day, int flights, boolean intermittent) {
        StateLayout layout = shared.model.tail;
        for (int i = 0; i < layout.size(); i++) {
            if (layout.slot(i).state().quantity == Quantity.RATE
                    && states.group.isUncertain(i)
                    && states.measure(Matrices.unit(layout.size(), i)).z() < 0.5) {
                states.group.clear(i);
            }
        }
        for (FaultShare fault : List.copyOf(held)) {
            Measure size = size(fault);
            double share = (fault.mode().kind().isDamage() ? size.value() : Math.abs(size.value())) / smallest(fault);
            boolean moving = fault.isKnownItem()
                    || flights - fault.flightsAtChange() < SETTLING_FLIGHTS
                    || size.error() > OVER * smallest(fault)
                    || (intermittent && fault.mode().kind().isDrag())
                    || (rate(fault.mode()) >= 0 && states.group.isUncertain(rate(fault.mode())));
            if (!moving && share < (day - fault.lastChange() > SMALL_FAULT_DAYS ? SMALL : OVER)) {
                remove(fault);
            }
        }
    }

    /** Gives the fault of this id, if it has one already. */
    FaultShare open(int id, FaultMode mode, long onset, int flightsBefore) {
        return find(id).orElseGet(() -> {
            double[] feeds = new double[shared.model.tail.size()];
            if (rate(mode) >= 0) {
                feeds[rate(mode)] = 1 / ModelState.YEAR_DAYS;
            }
            FaultShare fault = new FaultShare(id, states.addShare(new double[0], feeds), mode, onset, flightsBefore);
            held.add(fault);
            return fault;
        });
    }

    void remove(FaultShare fault) {
        held.remove(fault);
        states.removeShare(fault.share());
    }

    /** In the states and the shares. */
    double[] direction(FaultShare fault) {
        double[] direction = states.withShares(shared.direction(fault.mode()));
        direction[states.index(fault.share())] = 1;
        return direction;
    }

    void record(Codec codec) {
        codec.list(held, FaultShare::new, fault -> fault.record(codec));
    }

    private Measure beyondBook(List<FaultShare> some, ToDoubleFunction<FaultShare> weight) {
        double[] weights = states.withShares();
        double book = 0;
        for (FaultShare fault :
                some.stream().flatMap(each -> together(each).stream()).toList()) {
            weights[states.index(fault.share())] = weight.applyAsDouble(fault);
            book += fault.book();
        }
        Measure sum = some.isEmpty() ? Measure.ZERO : states.measure(weights);
        return new Measure(sum.value() - book, sum.error());
    }

    private List<FaultShare> together(FaultShare fault) {
        return fault.isKnownItem()
                ? held.stream().filter(FaultShare::isKnownItem).toList()
                : List.of(fault);
    }

    private Optional<FaultShare> latest(FaultMode mode) {
        return held.stream().filter(fault -> fault.mode().isSameAs(mode)).reduce((older, newer) -> newer);
    }

    /** The index of the rate that feeds a fault, or −1. */
    private int rate(FaultMode mode) {
        ModelState rate = mode.kind().state.rate();
        return rate == null || !mode.kind().isDamage() ? -1 : shared.model.tail.index(rate, mode.engine());
    }

    private double smallest(FaultShare fault) {
        return shared.settings.smallest(fault.mode().kind());
    }
}

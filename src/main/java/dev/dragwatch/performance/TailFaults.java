package dev.dragwatch.performance;

import dev.dragwatch.performance.change.Jump;
import dev.dragwatch.performance.change.Onset;
import dev.dragwatch.performance.estimate.TailFault;
import dev.dragwatch.performance.filter.Dynamics;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.filter.Tape;
import dev.dragwatch.performance.model.ChangeCause.Hypothesis;
import dev.dragwatch.performance.model.ChangePattern;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.FaultMode.Kind;
import dev.dragwatch.performance.model.ModelState;
import dev.dragwatch.performance.model.Quantity;
import dev.dragwatch.performance.model.StateLayout;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** A tail's faults. Each is a share of its states, which is exactly zero until the fault is found. */
final class TailFaults {

    /** Steps this close together are one step. */
    private static final int SAME_STEP_DAYS = 14;

    /** A fault is a step if one step made this share of it. */
    private static final double MOSTLY = 0.65;

    // In smallest changes: under the first, a fault is over. Under the second, a later jump that is large is another
    // fault.
    private static final double OVER = 0.3;
    private static final double SMALL = 0.75;

    private static final int SETTLING_FLIGHTS = 10;
    private static final int SMALL_FAULT_DAYS = 1000;

    /** How often a fault ends by itself in a year, and how exactly. */
    private static final double ENDS_A_YEAR = 1;

    private static final double END_DEVIATION = 0.15;

    private final TypeState type;
    private final TailStates states;
    private final List<FaultShare> held = new ArrayList<>();

    TailFaults(TypeState type, TailStates states) {
        this.type = type;
        this.states = states;
    }

    /** Known items are one fault between them: what they cost beyond the book. */
    List<TailFault> all(int flights, boolean intermittent) {
        return held.stream()
                .filter(fault ->
                        !fault.isKnownItem() || fault == together(fault).get(0))
                .map(fault -> {
                    Measure size = beyondBook(List.of(fault), each -> 1);
                    boolean step = !fault.grown || Math.abs(fault.firstStep) >= MOSTLY * Math.abs(size.value());
                    return new TailFault(
                            fault.id,
                            fault.mode,
                            size,
                            fault.fromFirstFlight ? null : step ? ChangePattern.STEP : ChangePattern.DRIFT,
                            LocalDate.ofEpochDay(fault.onset),
                            LocalDate.ofEpochDay(fault.lastChange),
                            flights - fault.flightsBefore,
                            intermittent && fault.mode.kind().isDrag(),
                            fault.mayBeWeight,
                            fault.dismissed,
                            together(fault).stream().anyMatch(each -> flights < each.measuredFrom));
                })
                .toList();
    }

    /** The fuel that some faults burn together. */
    Measure fuel(Collection<Integer> ids) {
        return beyondBook(
                held.stream().filter(fault -> ids.contains(fault.id)).toList(),
                fault -> Matrices.dot(
                        fault.mode.direction(type.model), type.burn(type.model.tail, FleetBaseline.BURNING)));
    }

    private Measure beyondBook(List<FaultShare> some, ToDoubleFunction<FaultShare> weight) {
        double[] weights = states.withShares();
        double book = 0;
        for (FaultShare fault :
                some.stream().flatMap(each -> together(each).stream()).toList()) {
            weights[states.index(fault.id)] = weight.applyAsDouble(fault);
            book += fault.isKnownItem() ? fault.book : 0;
        }
        Measure sum = states.measure(weights);
        return new Measure(sum.value() - book, sum.error());
    }

    private List<FaultShare> together(FaultShare fault) {
        return fault.isKnownItem()
                ? held.stream().filter(FaultShare::isKnownItem).toList()
                : List.of(fault);
    }

    /** Oldest first. */
    List<FaultShare> shares() {
        return List.copyOf(held);
    }

    /** The means of the observed states, without the faults. */
    double[] healthy() {
        double[] means = states.means();
        double[] healthy = Arrays.copyOf(means, type.model.tail.size());
        held.forEach(fault -> Matrices.add(healthy, -means[states.index(fault.id)], fault.mode.direction(type.model)));
        return healthy;
    }

    boolean has(Predicate<FaultMode> which) {
        return held.stream().anyMatch(fault -> !fault.dismissed && which.test(fault.mode));
    }

    /** A drift adds to its fault, as it does to the level. */
    List<Dynamics.Rate> feeds() {
        return held.stream()
                .filter(fault -> !fault.dismissed
                        && rate(fault.mode) >= 0
                        && (!fault.isKnownItem() || latest(fault.mode).orElseThrow() == fault))
                .map(fault -> new Dynamics.Rate(states.index(fault.id), rate(fault.mode), 1 / ModelState.YEAR_DAYS))
                .toList();
    }

    /** For each cause, that all its faults end at once. */
    List<Hypothesis> ends() {
        List<Hypothesis> ends = new ArrayList<>();
        for (Hypothesis cause : held.isEmpty() ? List.<Hypothesis>of() : type.tailCauses) {
            List<FaultShare> ending = cause.faults().stream()
                    .flatMap(mode -> latest(mode).stream())
                    .toList();
            if (!cause.cause().isDrift()
                    && !ending.isEmpty()
                    && ending.size() == cause.faults().size()) {
                double size = ending.stream()
                        .mapToDouble(fault -> size(fault).value())
                        .average()
                        .orElseThrow();
                if (Math.abs(size) > OVER * smallest(ending.get(0))) {
                    Jump end = new Jump(
                            cause.jump().direction(),
                            -size,
                            END_DEVIATION * Math.abs(size),
                            cause.jump().spills());
                    ends.add(new Hypothesis(
                            cause.cause(), cause.engine(), cause.faults(), end, ENDS_A_YEAR / ModelState.YEAR_DAYS));
                }
            }
        }
        return ends;
    }

    /** Whether a jump would make a fault, and not just change one that is known or improve the aircraft. */
    boolean isNew(Hypothesis cause, Jump.Fit fit) {
        return !isAsBuilt(cause, fit)
                && cause.faults().stream()
                        .anyMatch(mode -> joined(mode, cause, fit).isEmpty()
                                && (fit.size() > 0 || !mode.kind().isDamage()));
    }

    /**
     * Makes or changes the faults of an accepted jump.
     *
     * @return what puts a direction of that jump down to them
     */
    Consumer<double[]> accept(Hypothesis cause, Jump.Fit fit, int flights, boolean gauged, boolean mayBeWeight) {
        Onset onset = fit.onset();
        List<FaultShare> moved = new ArrayList<>();
        for (FaultMode mode : isAsBuilt(cause, fit) ? List.<FaultMode>of() : cause.faults()) {
            FaultShare fault = joined(mode, cause, fit).orElse(null);
            if (fault == null && (fit.size() > 0 || !mode.kind().isDamage())) {
                latest(mode).filter(small -> !small.dismissed).ifPresent(this::remove);
                fault = open(
                        gauged || !mode.kind().isDrag() ? mode : FaultMode.of(Kind.FUEL),
                        onset.day(),
                        flights - onset.measurements());
                fault.mayBeWeight = mayBeWeight;
            }
            if (fault != null) {
                boolean firstStep = !cause.cause().isDrift() && Math.abs(onset.day() - fault.onset) <= SAME_STEP_DAYS;
                fault.firstStep += firstStep ? fit.size() : 0;
                fault.grown |= !firstStep && fit.size() > 0 && mode.kind().isDamage();
                fault.lastChange = onset.day();
                fault.flightsAtChange = flights;
                moved.add(fault);
            }
        }
        return direction -> moved.forEach(fault -> {
            double[] own = fault.mode.direction(type.model);
            direction[states.index(fault.id)] = Matrices.dot(own, direction) / Matrices.dot(own, own);
        });
    }

    /** Drag that comes and goes has a mean, which the next flights will tell. */
    void openIntermittent(FaultMode mode, long onset, int flightsBefore, int flights, double deviation) {
        FaultShare fault =
                latest(mode).filter(each -> !each.dismissed).orElseGet(() -> open(mode, onset, flightsBefore));
        fault.flightsAtChange = flights;
        states.group.disturb(direction(fault), 0, deviation * deviation);
    }

    /** Puts some of what the tail has always had down to a fault. */
    void openFromFirstFlight(FaultMode mode, long firstDay, int flights, Measure size) {
        FaultShare fault = open(mode, firstDay, 0);
        fault.fromFirstFlight = true;
        fault.flightsAtChange = flights;
        states.group.disturb(
                Matrices.unit(states.group.size(), states.index(fault.id)), size.value(), size.error() * size.error());
    }

    /** What work could mend, as the fault's direction and its size. */
    record Mendable(FaultMode mode, double[] direction, double size) {}

    /** A repair may also stop a drift. */
    List<Mendable> mendable(BiPredicate<FaultMode, Boolean> addressed, int flights) {
        List<Mendable> mendable = new ArrayList<>();
        for (FaultShare fault : held) {
            if (!fault.isKnownItem()
                    && addressed.test(fault.mode, !fault.grown && !fault.fromFirstFlight)
                    && Math.abs(size(fault).value()) > OVER * smallest(fault)) {
                fault.flightsAtChange = flights;
                mendable.add(
                        new Mendable(fault.mode, direction(fault), size(fault).value()));
                int rate = rate(fault.mode);
                if (rate >= 0) {
                    states.group.disturb(
                            Matrices.unit(states.group.size(), rate), 0, Math.pow(states.means()[rate], 2));
                }
            }
        }
        return mendable;
    }

    void dismiss(Collection<Integer> ids) {
        held.forEach(fault -> fault.dismissed |= ids.contains(fault.id));
    }

    /** Lets go of the faults that are over, and of the drifts that have stopped. */
    void settle(long day, int flights, boolean intermittent) {
        StateLayout layout = type.model.tail;
        for (int i = 0; i < layout.size(); i++) {
            if (layout.slot(i).state().quantity == Quantity.RATE
                    && states.group.isUncertain(i)
                    && states.measure(Matrices.unit(layout.size(), i)).z() < 0.5) {
                states.group.clear(i);
            }
        }
        for (FaultShare fault : List.copyOf(held)) {
            Measure size = size(fault);
            double share = (fault.mode.kind().isDamage() ? size.value() : Math.abs(size.value())) / smallest(fault);
            boolean moving = fault.isKnownItem()
                    || flights - fault.flightsAtChange < SETTLING_FLIGHTS
                    || size.error() > OVER * smallest(fault)
                    || (intermittent && fault.mode.kind().isDrag())
                    || (rate(fault.mode) >= 0 && states.group.isUncertain(rate(fault.mode)));
            if (!moving && share < (day - fault.lastChange > SMALL_FAULT_DAYS ? SMALL : OVER)) {
                remove(fault);
            }
        }
    }

    void record(Tape tape) {
        tape.list(held, FaultShare::new, fault -> fault.record(tape));
    }

    /** The fault that a jump changes. One that was dismissed can only shrink, and a small one takes no large step. */
    private Optional<FaultShare> joined(FaultMode mode, Hypothesis cause, Jump.Fit fit) {
        return latest(mode).filter(fault -> {
            double size = size(fault).value();
            boolean shrinks = fit.size() * size < 0 && Math.abs(fit.size()) < 2 * Math.abs(size);
            boolean another = Math.abs(size) < SMALL * smallest(fault)
                    && !cause.cause().isDrift()
                    && Math.abs(fit.size()) >= smallest(fault)
                    && fit.onset().day() - fault.onset > SAME_STEP_DAYS;
            return shrinks || fault.isKnownItem() || !(fault.dismissed || another);
        });
    }

    private static boolean isAsBuilt(Hypothesis cause, Jump.Fit fit) {
        return fit.onset().first() && !cause.cause().isDrift();
    }

    private Optional<FaultShare> latest(FaultMode mode) {
        return held.stream().filter(fault -> fault.mode.isSameAs(mode)).reduce((older, newer) -> newer);
    }

    FaultShare open(FaultMode mode, long onset, int flightsBefore) {
        FaultShare fault = new FaultShare();
        double[] feeds = new double[type.model.tail.size()];
        if (rate(mode) >= 0) {
            feeds[rate(mode)] = 1 / ModelState.YEAR_DAYS;
        }
        fault.id = states.addShare(new double[0], feeds);
        fault.mode = mode;
        fault.onset = onset;
        fault.lastChange = onset;
        fault.flightsBefore = flightsBefore;
        held.add(fault);
        return fault;
    }

    void remove(FaultShare fault) {
        held.remove(fault);
        states.removeShare(fault.id);
    }

    double[] direction(FaultShare fault) {
        double[] direction = states.withShares(fault.mode.direction(type.model));
        direction[states.index(fault.id)] = 1;
        return direction;
    }

    /** The index of the rate that feeds a fault, or −1. */
    private int rate(FaultMode mode) {
        ModelState rate = mode.kind().state.rate();
        return rate == null || !mode.kind().isDamage() ? -1 : type.model.tail.index(rate, mode.engine());
    }

    Measure size(FaultShare fault) {
        return type.measure(states.share(fault.id));
    }

    private double smallest(FaultShare fault) {
        return type.settings.smallest(fault.mode.kind());
    }
}

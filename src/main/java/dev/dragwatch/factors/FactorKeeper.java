package dev.dragwatch.factors;

import dev.dragwatch.advice.Wording;
import dev.dragwatch.factors.Factor.Basis;
import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.estimate.EngineMove;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.EventCodec;
import dev.dragwatch.performance.estimate.ItemPenalty;
import dev.dragwatch.performance.estimate.TailLevels;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Measure;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides when a tail's flights move its factor. Too low a factor puts too little fuel on board, so it leans high. */
public final class FactorKeeper {
    private static final int KEPT = 100;

    // A factor rises when the estimate is this much higher, and falls when it has been this much lower on so many
    // flying days running.
    private static final double RISE_PCT = 0.15;
    private static final double FALL_PCT = 0.3;
    private static final int FALL_DAYS = 3;

    /** It takes this many flights to measure a new engine, or a tail that comes back. */
    public static final int FEWEST_FLIGHTS = 4;

    /** Until then, a tail that has been given another's engine is this many standard errors over its estimate. */
    private static final double MOVE_ERRORS = 2;

    private static final double SHIFT_PCT = 0.4;

    // A tail keeps its default until its standard error is under the first. One that stays on one route cannot be told
    // from that route, so the limit eases with its flights, up to the second.
    private static final double PRECISE_PCT = 0.5;
    private static final double ROUGH_PCT = 0.8;

    private static final int MONTHS = 3;

    private final List<Proposal> published = new ArrayList<>();
    private final List<FactorCourse.Work> work = new ArrayList<>();
    private final List<FactorCourse.Due> due = new ArrayList<>();
    private final List<Parts> months = new ArrayList<>();

    /** What was last published, before the limit. */
    private Tenths held = new Tenths(0, 0);

    private @Nullable Parts latest;
    private int daysLower;
    private int dueAt = Integer.MAX_VALUE;
    // Of the known items that last: what the flights show of those that flight planning adds itself, and the book
    // penalties of the others.
    private double plannedPct;
    private double unplannedPct;

    /** How a subfleet's factors are published today. */
    public record Policy(FactorSettings settings, FleetAnchor anchor, int learningFlights) {}

    /** An estimate on the planning model's scale, in percent. */
    record Parts(double total, double fuelFlow) {}

    private record Tenths(long total, long fuelFlow) {

        static Tenths of(Parts parts) {
            return new Tenths(Factor.tenthsUp(parts.total()), Math.round(10 * parts.fuelFlow()));
        }

        Tenths raisedTo(Tenths other) {
            FactorParts raised = parts().raisedTo(other.parts());
            return new Tenths(Math.round(10 * raised.biasPct()), Math.round(10 * raised.fuelFlowPct()));
        }

        private FactorParts parts() {
            return new FactorParts(total / 10.0, (total - fuelFlow) / 10.0, fuelFlow / 10.0);
        }
    }

    public FactorCourse course(LocalDate day, Policy policy) {
        List<Proposal> proposals = published.isEmpty() ? List.of(latest(day, policy)) : List.copyOf(published);
        return new FactorCourse(proposals, List.copyOf(work), List.copyOf(due));
    }

    public Proposal latest(LocalDate day, Policy policy) {
        return published.isEmpty()
                ? proposal(
                        Tenths.of(cautious(policy)),
                        day,
                        policy,
                        0,
                        Basis.DEFAULT_NO_FLIGHTS,
                        "No accepted flight yet.")
                : published.get(published.size() - 1);
    }

    /** {@code flights} is the count before the work. A new engine has a level of its own, which is published as soon as it is measured. */
    public void logged(MaintenanceEvent event, int flights) {
        work.add(new FactorCourse.Work(event, flights));
        work.subList(0, Math.max(0, work.size() - KEPT)).clear();
        if (event.kind() == MaintenanceEvent.Kind.ENGINE_CHANGE) {
            dueAt = flights + FEWEST_FLIGHTS;
        }
    }

    /**
     * An engine with a serial has come or gone. A thirstier one is in the factor before the tail flies, and a better one once its flights confirm it.
     *
     * @param flights the count before the move
     */
    public void moved(EngineMove move, Policy policy, int flights, @Nullable TailLevels levels) {
        LocalDate day = move.change().date();
        double difference = Estimate.percent(move.difference());
        double marginPct = levels == null || !move.known()
                ? 0
                : MOVE_ERRORS * 100 * levels.fuel().error();
        expect(new FactorCourse.Due(day, flights, 0, Math.abs(difference) + marginPct));
        if (move.known()) {
            // The wing may have stood empty since a removal, and no unknown engine has flown on it.
            work.removeIf(each -> each.flights() == flights
                    && each.event().kind() == MaintenanceEvent.Kind.ENGINE_CHANGE
                    && each.event().engine() == move.change().engine());
            dueAt = flights + FEWEST_FLIGHTS;
            raise(day, policy, flights, levels, new Parts(difference, difference), marginPct);
        }
    }

    /** Takes in the items that last today. One that begins is in the factor at once. One that has ended leaves it when the flights show that. */
    public void carry(
            LocalDate day,
            Policy policy,
            int flights,
            Supplier<@Nullable TailLevels> levels,
            List<KnownItem> lasting,
            List<ItemPenalty> penalties) {
        plannedPct = ItemPenalty.plannedPct(penalties);
        unplannedPct = lasting.stream()
                .filter(item -> !item.planned())
                .mapToDouble(KnownItem::bookPct)
                .sum();
        for (ItemPenalty penalty :
                penalties.stream().filter(each -> day.equals(each.ended())).toList()) {
            Measure measured = penalty.measured();
            double most = measured == null
                    ? penalty.item().bookPct()
                    : Estimate.of(measured).highPct();
            expect(new FactorCourse.Due(
                    day,
                    flights,
                    most - (penalty.item().planned() ? penalty.item().bookPct() : 0),
                    0));
        }
        double begun = lasting.stream()
                .filter(item -> item.from().equals(day) && !item.planned())
                .mapToDouble(KnownItem::bookPct)
                .sum();
        if (begun > 0) {
            expect(new FactorCourse.Due(day, flights, begun, 0));
            raise(day, policy, flights, levels.get(), new Parts(begun, 0), 0);
        }
    }

    private void expect(FactorCourse.Due fall) {
        due.add(fall);
        due.subList(0, Math.max(0, due.size() - KEPT)).clear();
    }

    /** A change on paper is not smoothed, and lowers nothing. */
    private void raise(
            LocalDate day, Policy policy, int flights, @Nullable TailLevels levels, Parts change, double marginPct) {
        if (published.isEmpty()) {
            return;
        }
        Tenths rise = Tenths.of(change);
        Tenths next = held.raisedTo(new Tenths(held.total() + rise.total(), held.fuelFlow() + rise.fuelFlow()));
        if (levels != null && basis().isMeasured()) {
            Parts now = estimate(policy, levels);
            next = next.raisedTo(Tenths.of(new Parts(now.total() + marginPct, now.fuelFlow() + marginPct)));
            latest = new Parts(next.total() / 10.0, next.fuelFlow() / 10.0);
            months.clear();
            String margin = marginPct == 0
                    ? ""
                    : String.format(
                            Locale.ROOT,
                            " It has a margin of at least %.1f until flights have measured the engine.",
                            marginPct);
            publish(next, day, policy, flights, basis(), evidence(levels, flights) + margin);
        } else {
            publish(next, day, policy, flights, basis(), "The default, raised for a new engine or a known item.");
        }
    }

    private Parts estimate(Policy policy, TailLevels levels) {
        Measure engine = levels.engine();
        return anchored(
                policy,
                Estimate.percent(levels.fuel().value()) - plannedPct,
                engine == null ? 0 : Estimate.percent(engine.value()));
    }

    public void flown(LocalDate day, Policy policy, int flights, TailLevels levels) {
        Measure engine = levels.engine();
        Parts now = estimate(policy, levels);
        double error = 100 * levels.fuel().error();
        Basis basis = basis();
        boolean learnt = flights >= policy.learningFlights()
                && error < Math.min(ROUGH_PCT, PRECISE_PCT * Math.sqrt((double) flights / policy.learningFlights()));
        if (!basis.isMeasured() && !learnt) {
            // A tail that already reads well above the default is not left on it.
            Parts least = cautious(policy);
            boolean higher = flights >= FEWEST_FLIGHTS && now.total() - error > least.total();
            Tenths next = Tenths.of(higher ? now : least);
            if (published.isEmpty() || next.total() >= held.total() + 2) {
                String evidence = "Too few flights for a measured factor. " + evidence(levels, flights);
                publish(next, day, policy, flights, Basis.DEFAULT_FEW_FLIGHTS, evidence);
            }
            return;
        }
        latest = now;
        boolean monthly = policy.settings().smoothing() == FactorSettings.Smoothing.MONTHLY;
        boolean renewed = flights >= dueAt;
        if (renewed) {
            dueAt = Integer.MAX_VALUE;
            months.clear();
        }
        if (basis.isMeasured() && isWaiting()) {
            follow(now, day, policy, flights, levels);
        } else if (!basis.isMeasured() || renewed || (!monthly && hasMoved(now))) {
            Basis measured = monthly ? Basis.MEASURED_MONTHLY : Basis.MEASURED;
            publish(Tenths.of(now), day, policy, flights, measured, evidence(levels, flights));
        } else if (!monthly
                && daysLower == 0
                && engine != null
                && Math.abs(now.fuelFlow() - held.fuelFlow() / 10.0) >= Math.max(SHIFT_PCT, 200 * engine.error())) {
            Tenths shifted = new Tenths(held.total(), Tenths.of(now).fuelFlow());
            publish(shifted, day, policy, flights, Basis.MEASURED, evidence(levels, flights));
        }
    }

    /** A day on which only its sisters flew. What they all share may raise its factor, but only its own flights lower it. */
    public void grounded(LocalDate day, Policy policy, int flights, Supplier<TailLevels> levels) {
        if (basis() == Basis.MEASURED && !isWaiting()) {
            TailLevels level = levels.get();
            follow(estimate(policy, level), day, policy, flights, level);
        }
    }

    /** Only upwards, in all and in either part. */
    private void follow(Parts now, LocalDate day, Policy policy, int flights, TailLevels levels) {
        if (rise(now) >= RISE_PCT) {
            publish(held.raisedTo(Tenths.of(now)), day, policy, flights, basis(), evidence(levels, flights));
        }
    }

    /** Whether a new engine has yet to fly enough. */
    private boolean isWaiting() {
        return dueAt < Integer.MAX_VALUE;
    }

    public void silent(LocalDate day, Policy policy, int flights, LocalDate lastFlight) {
        if (basis() != Basis.DEFAULT_NO_RECENT_FLIGHTS) {
            Parts least = cautious(policy);
            Tenths next = new Tenths(Math.max(held.total(), Tenths.of(least).total()), held.fuelFlow());
            latest = null;
            months.clear();
            String evidence =
                    "No accepted flight since " + lastFlight + ": the default, or the last factor if that was higher.";
            publish(next, day, policy, flights, Basis.DEFAULT_NO_RECENT_FLIGHTS, evidence);
        }
    }

    /** Under the monthly policy, the first of a month publishes the mean of the last months' closing estimates. */
    public void endDay(LocalDate day, Policy policy, int flights) {
        if (basis() != Basis.MEASURED_MONTHLY || latest == null || isWaiting()) {
            return;
        }
        if (day.getDayOfMonth() == 1 && !months.isEmpty()) {
            Parts mean = new Parts(
                    months.stream().mapToDouble(Parts::total).average().orElseThrow(),
                    months.stream().mapToDouble(Parts::fuelFlow).average().orElseThrow());
            String each = months.stream()
                    .map(month -> String.format(Locale.ROOT, "%+.2f", month.total()))
                    .collect(Collectors.joining(", "));
            String evidence = "The mean of the last months' estimates (" + each + " %), rounded up.";
            publish(Tenths.of(mean), day, policy, flights, Basis.MEASURED_MONTHLY, evidence);
        }
        if (day.getDayOfMonth() == day.lengthOfMonth()) {
            months.add(latest);
            months.subList(0, Math.max(0, months.size() - MONTHS)).clear();
        }
    }

    /** How far an estimate lies above what was last published. */
    private double rise(Parts now) {
        return now.total() - held.total() / 10.0;
    }

    private boolean hasMoved(Parts now) {
        double rise = rise(now);
        daysLower = -rise >= FALL_PCT ? daysLower + 1 : 0;
        return rise >= RISE_PCT || daysLower >= FALL_DAYS;
    }

    public void record(Codec codec) {
        Parts none = new Parts(0, 0);
        UnaryOperator<Parts> parts = each -> new Parts(codec.number(each.total), codec.number(each.fuelFlow));
        codec.list(
                published,
                () -> new Proposal(Factor.removed(LocalDate.EPOCH), FactorParts.ZERO),
                each -> each.record(codec));
        codec.list(
                work,
                () -> new FactorCourse.Work(EventCodec.BLANK, 0),
                each -> new FactorCourse.Work(EventCodec.record(codec, each.event()), codec.count(each.flights())));
        codec.list(months, () -> none, parts);
        held = new Tenths(codec.whole(held.total), codec.whole(held.fuelFlow));
        latest = codec.optional(latest, none, parts);
        daysLower = codec.count(daysLower);
        dueAt = codec.count(dueAt);
        plannedPct = codec.number(plannedPct);
        unplannedPct = codec.number(unplannedPct);
        codec.list(
                due,
                () -> new FactorCourse.Due(LocalDate.EPOCH, 0, 0, 0),
                each -> new FactorCourse.Due(
                        codec.date(each.date()),
                        codec.count(each.flights()),
                        codec.number(each.dragPct()),
                        codec.number(each.fuelFlowPct())));
    }

    private Basis basis() {
        return published.isEmpty()
                ? Basis.DEFAULT_NO_FLIGHTS
                : published.get(published.size() - 1).factor().basis();
    }

    private void publish(Tenths next, LocalDate day, Policy policy, int flights, Basis basis, String evidence) {
        daysLower = 0;
        if (next.equals(held) && basis == basis()) {
            return;
        }
        held = next;
        published.removeIf(each -> each.factor().effective().equals(day));
        published.add(proposal(next, day, policy, flights, basis, evidence));
        published.subList(0, Math.max(0, published.size() - KEPT)).clear();
    }

    private static Proposal proposal(
            Tenths tenths, LocalDate date, Policy policy, int flights, Basis basis, String evidence) {
        double total = tenths.total() / 10.0 - policy.anchor().totalPct();
        double fuelFlow = tenths.fuelFlow() / 10.0 - policy.anchor().fuelFlowPct();
        return new Proposal(
                Factor.of(tenths.total(), tenths.fuelFlow(), date, flights, basis, evidence),
                new FactorParts(total, total - fuelFlow, fuelFlow));
    }

    private Parts cautious(Policy policy) {
        return anchored(policy, policy.settings().defaultPct() + unplannedPct, 0);
    }

    private static Parts anchored(Policy policy, double total, double fuelFlow) {
        return new Parts(
                total + policy.anchor().totalPct(), fuelFlow + policy.anchor().fuelFlowPct());
    }

    private String evidence(TailLevels levels, int flights) {
        return "Fuel " + Estimate.of(levels.fuel()).describe() + " from the fleet baseline after "
                + Wording.flights(flights) + "."
                + (plannedPct == 0
                        ? ""
                        : String.format(
                                Locale.ROOT, " Known items of %.1f %% are left to flight planning.", plannedPct));
    }
}

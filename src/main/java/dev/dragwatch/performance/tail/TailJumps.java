package dev.dragwatch.performance.tail;

import dev.dragwatch.performance.change.Evidence;
import dev.dragwatch.performance.change.Jump;
import dev.dragwatch.performance.change.Odds;
import dev.dragwatch.performance.estimate.Diagnosis;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Tape;
import dev.dragwatch.performance.model.ChangeCause.Hypothesis;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.FaultMode.Kind;
import dev.dragwatch.performance.shared.AcceptedJump;
import dev.dragwatch.performance.shared.SharedState;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes a tail's accepted jumps into its states. A fuel change is often plain before its cause is, so a step that made a fault
 * stays under review: its causes are ranked again as the flights come in.
 */
final class TailJumps {
    /** A review is daily for the first days. For a sensor's witness it then goes on weekly, up to this many flights. */
    static final int REVIEW_FLIGHTS = 400;

    static final int DAILY_DAYS = 14;

    /** The odds by which another cause must lead to replace the accepted one: at first, and once a finding may have been raised. */
    static final double ODDS_TO_REVISE = 2;

    static final double ODDS_TO_REVISE_LATER = 10;

    /** The likelihood ratio at which an independent check confirms a sensor's fault. */
    static final double WITNESS_RATIO = 10;

    /** Without a replay, the routes keep some of a fault that they took. The next flights settle this share of its size. */
    static final double NOT_GIVEN_BACK = 0.25;

    private static final int KEPT_REVISIONS = 16;

    /**
     * A jump as the filter has it.
     *
     * @param parts in the observed states
     * @param made the ids of the faults that are its own
     * @param visit the share of the work that it was put down to, or 0
     * @param until the last day on which it may be revised
     */
    private record Review(
            AcceptedJump jump, List<Jump.Part> parts, List<Integer> made, int visit, int flightsBefore, long until) {
        Review endingOn(long day) {
            return new Review(jump, parts, made, visit, flightsBefore, Math.min(until, day));
        }

        Review record(Tape tape) {
            List<Jump.Part> ownParts = new ArrayList<>(parts);
            List<Integer> ownFaults = new ArrayList<>(made);
            tape.list(ownParts, () -> new Jump.Part(new double[0], 0, 0), part -> part.record(tape));
            tape.list(ownFaults, () -> 0, tape::count);
            return new Review(
                    jump.record(tape),
                    ownParts,
                    ownFaults,
                    tape.count(visit),
                    tape.count(flightsBefore),
                    tape.whole(until));
        }
    }

    private final SharedState shared;
    private final TailLeaf states;
    private final TailFaults faults;
    private final TailWork work;
    private final List<Review> reviews = new ArrayList<>();

    /** The latest day on which a jump that it has was accepted. In a replay that may lie ahead. */
    private long lastAccepted = Long.MIN_VALUE;

    private long lastReview;

    /** The ids of the latest faults that another cause has replaced. */
    private final List<Integer> revised = new ArrayList<>();

    /** What today's reviews would replace a jump with. */
    private @Nullable AcceptedJump revision;

    TailJumps(SharedState shared, TailLeaf states, TailFaults faults, TailWork work) {
        this.shared = shared;
        this.states = states;
        this.faults = faults;
        this.work = work;
    }

    /** Whether the days since its jumps' onsets are still being gone through again. Until then no fault is over. */
    boolean isBeforeAcceptance(long day) {
        return day < lastAccepted;
    }

    /** The onsets whose evidence must be kept. */
    List<Long> onsets() {
        return reviews.stream().map(review -> review.jump().onset()).toList();
    }

    boolean wasRevised(int faultId) {
        return revised.contains(faultId) && faults.find(faultId).isEmpty();
    }

    Optional<AcceptedJump> revision() {
        return Optional.ofNullable(revision);
    }

    /** {@code flights} is the tail's count now, which for a jump at its onset is before the day's flights. */
    void accept(AcceptedJump jump, int flights, TailOdds odds) {
        Review old = reviews.stream()
                .filter(review -> review.jump().key() == jump.replaces())
                .findFirst()
                .orElse(null);
        if (old == null && jump.replaces() != 0) {
            return;
        }
        Hypothesis cause = shared.tailCauses().stream()
                .filter(each -> each.cause() == jump.cause() && each.engine() == jump.engine())
                .findFirst()
                .orElseThrow();
        int before = old != null
                ? old.flightsBefore()
                : flights - (jump.atOnset() ? 0 : jump.fit().onset().measurements());
        List<FaultShare> movedBefore = old == null ? List.of() : moved(old.jump());
        List<FaultShare> replaced = old == null ? List.of() : find(old.made());
        replaced.forEach(FaultShare::giveUpId);
        List<Integer> made = makeFaults(jump, cause, before, odds.gauged(), replaced);
        List<FaultShare> moved = moved(jump);
        moved.forEach(fault ->
                fault.jumped(jump.onset(), jump.fit().size(), jump.cause().isDrift(), flights));
        boolean end = jump.mean() != jump.cause().mean;
        Jump prior = end && !moved.isEmpty() ? faults.end(cause.jump(), moved.get(0), -jump.mean()) : cause.jump();
        Review review = new Review(
                jump,
                prior.parts(jump.fit().variances()),
                made,
                old == null ? work.shareAt(jump.onset()) : old.visit(),
                before,
                Long.MAX_VALUE);
        states.search.accept(
                jump.onset(),
                IntStream.range(0, review.parts().size())
                        .mapToObj(i -> withShares(review, moved, review.parts().get(i), i == 0))
                        .toList(),
                states.group);
        if (old != null) {
            takeBack(old, movedBefore, replaced);
        } else if (!jump.atOnset() && !jump.cause().isDrift() && !moved.isEmpty()) {
            Jump.Part rest = withShares(
                    review,
                    moved,
                    new Jump.Part(
                            prior.direction(),
                            0,
                            Math.pow(NOT_GIVEN_BACK * jump.fit().size(), 2)),
                    true);
            states.group.disturb(rest.direction(), 0, rest.variance());
        }
        endReviews(jump.faultIds(), jump.acceptedOn() - 1);
        lastAccepted = Math.max(lastAccepted, jump.acceptedOn());
        if (!made.isEmpty() && !jump.cause().isDrift()) {
            reviews.add(review);
        }
        revision = null;
        if (!jump.atOnset()) {
            reviewAll(jump.acceptedOn(), odds);
        }
    }

    /** After a day's evidence is complete. */
    void review(long day, int flights, TailOdds odds) {
        revision = null;
        reviews.removeIf(review -> day > review.until()
                || (flights - review.flightsBefore() > REVIEW_FLIGHTS && !isBeforeAcceptance(day - 1))
                || find(review.made()).stream()
                        .noneMatch(fault -> fault.mode().kind().misreadsFuel()
                                || day - review.jump().acceptedOn() <= DAILY_DAYS));
        if (!reviews.isEmpty() && (day - lastAccepted <= DAILY_DAYS || day - lastReview >= 7)) {
            lastReview = day;
            reviewAll(day, odds);
        }
    }

    /** Something else has changed these faults, so the jumps that made them stand as they are. */
    void endReviews(Collection<Integer> faultIds, long day) {
        reviews.replaceAll(review -> Collections.disjoint(review.made(), faultIds) ? review : review.endingOn(day));
    }

    void record(Tape tape) {
        tape.list(
                reviews,
                () -> new Review(AcceptedJump.BLANK, List.of(), List.of(), 0, 0, 0),
                review -> review.record(tape));
        lastAccepted = tape.whole(lastAccepted);
        lastReview = tape.whole(lastReview);
        tape.list(revised, () -> 0, tape::count);
    }

    /** Gives the ids of the faults that it has made. */
    private List<Integer> makeFaults(
            AcceptedJump jump, Hypothesis cause, int flightsBefore, boolean gauged, List<FaultShare> replaced) {
        List<Integer> made = new ArrayList<>();
        for (int i = 0; i < cause.faults().size(); i++) {
            int id = jump.faultIds().get(i);
            FaultMode mode = cause.faults().get(i);
            boolean makes = jump.mean() == jump.cause().mean
                    && (jump.fit().size() > 0 || !mode.kind().isDamage());
            if (id != 0 && makes && faults.find(id).isEmpty()) {
                faults.replacing(
                        id,
                        gauged || !mode.kind().isDrag() ? mode : FaultMode.of(Kind.FUEL),
                        jump.onset(),
                        flightsBefore,
                        replaced);
                made.add(id);
            }
        }
        return made;
    }

    /** The states learn that the jump's size was zero, which unlike a negative variance cannot spoil their covariance.  */
    private void takeBack(Review old, List<FaultShare> moved, List<FaultShare> made) {
        for (Jump.Part sideEffect : old.parts().subList(1, old.parts().size())) {
            states.search.takeBack(
                    old.jump().onset(), withShares(old, moved, sideEffect.negated(), false), states.group);
        }
        states.search.takeBack(
                old.jump().onset(), withShares(old, moved, old.parts().get(0).negated(), true));
        made.forEach(fault -> states.group.observeZero(states.index(fault.share())));
        made.forEach(faults::remove);
        reviews.remove(old);
        revised.addAll(old.made());
        revised.subList(0, Math.max(0, revised.size() - KEPT_REVISIONS)).clear();
    }

    private List<FaultShare> moved(AcceptedJump jump) {
        return find(jump.faultIds());
    }

    private List<FaultShare> find(List<Integer> ids) {
        return ids.stream().flatMap(id -> faults.find(id).stream()).toList();
    }

    /** Puts one part of a jump down to its faults, to the work before it, and to the tail as it first flew. */
    private Jump.Part withShares(Review review, List<FaultShare> moved, Jump.Part part, boolean main) {
        double[] direction = states.withShares(part.direction());
        moved.forEach(fault -> direction[states.index(fault.share())] = shareOf(fault, part, main));
        if (review.jump().fit().onset().first()) {
            states.attributeAsBuilt(direction);
        }
        return work.attribute(review.visit(), new Jump.Part(direction, part.mean(), part.variance()));
    }

    /** A sensor's direction mixes units, so only the main part is its own. */
    private double shareOf(FaultShare fault, Jump.Part part, boolean main) {
        double[] own = shared.direction(fault.mode());
        return fault.mode().kind().isSensor()
                ? (main ? 1 : 0)
                : Matrices.dot(own, part.direction()) / Matrices.dot(own, own);
    }

    private void reviewAll(long day, TailOdds odds) {
        reviews.stream()
                .filter(review -> day >= review.jump().acceptedOn() && day <= review.until())
                .forEach(review -> review(review, day, odds));
    }

    /** A witness may take months. Causes are ranked only at first, since the filter's own errors soon gather along the accepted jump. */
    private void review(Review review, long day, TailOdds tailOdds) {
        AcceptedJump jump = review.jump();
        Evidence since = states.search
                .since(jump.onset())
                .filter(kept -> kept.onset().day() == jump.onset())
                .orElse(null);
        if (since == null) {
            return;
        }
        List<Odds<Hypothesis>> odds =
                day - jump.acceptedOn() > DAILY_DAYS ? List.of() : rank(review, since, day, tailOdds);
        for (FaultShare fault : find(review.made())) {
            boolean witnessed = fault.mode().kind().misreadsFuel()
                    && witness(fault, since) > (fault.isWitnessed() ? 0 : StrictMath.log(WITNESS_RATIO));
            fault.diagnose(
                    new Diagnosis(
                            odds.isEmpty()
                                    ? fault.otherCauses()
                                    : others(odds, fault.mode().kind(), tailOdds.gauged()),
                            witnessed),
                    sideEffects(review, since));
        }
    }

    /** The odds on the evidence as it would be without the accepted jump, which may propose a revision. Empty where the accepted cause has none. */
    private List<Odds<Hypothesis>> rank(Review review, Evidence since, long day, TailOdds tailOdds) {
        AcceptedJump jump = review.jump();
        Predicate<Hypothesis> isOwn = cause -> cause.cause() == jump.cause() && cause.engine() == jump.engine();
        List<Odds<Hypothesis>> odds = tailOdds.ofSteps(
                since.given(review.parts().stream().map(Jump.Part::negated).toList()), isOwn);
        Odds<Hypothesis> own = odds.stream()
                .filter(each -> isOwn.test(each.cause()))
                .findFirst()
                .orElse(null);
        double needed = day - jump.onset() < Diagnosis.WAITING_DAYS ? ODDS_TO_REVISE : ODDS_TO_REVISE_LATER;
        if (own != null && revision == null && odds.get(0).log() - own.log() > StrictMath.log(needed)) {
            revision = AcceptedJump.of(
                    jump.tail(),
                    -1,
                    odds.get(0),
                    faults.idsFor(odds.get(0), day, review.made()),
                    day,
                    false,
                    jump.key());
        }
        return own == null ? List.of() : odds;
    }

    /** The families of the causes that would not give this kind of fault, each with its probability. */
    private static List<Diagnosis.OtherCause> others(List<Odds<Hypothesis>> odds, Kind kind, boolean gauged) {
        double total = Odds.total(odds.stream());
        Map<Kind, Double> chances = new EnumMap<>(Kind.class);
        for (Odds<Hypothesis> each : odds) {
            List<Kind> kinds = each.cause().faults().stream()
                    .map(mode -> gauged || !mode.kind().isDrag() ? mode.kind().family() : Kind.FUEL)
                    .toList();
            if (!kinds.contains(kind.family())) {
                chances.merge(kinds.get(0), StrictMath.exp(each.log() - total), Double::sum);
            }
        }
        return chances.entrySet().stream()
                .map(family -> new Diagnosis.OtherCause(family.getKey(), family.getValue()))
                .filter(other -> other.chance() >= Diagnosis.POSSIBLE)
                .sorted(Comparator.comparingDouble(other -> -other.chance()))
                .toList();
    }

    /**
     * The logarithm of the likelihood ratio that the independent checks have moved with a sensor's fault, as the filter has it, and have not stayed
     * where they were.
     */
    private double witness(FaultShare fault, Evidence since) {
        double[] checks = shared.model.tail.only(shared.direction(fault.mode()), state -> state.quantity.isWitness());
        double size = faults.size(fault).value();
        return size * since.evidenceFor(checks) + size * size * since.informationOn(checks, checks) / 2;
    }

    /** The means of a jump's side effects, without what its faults' sizes hold. */
    private double[] sideEffects(Review review, Evidence since) {
        double[] sum = new double[shared.model.tail.size()];
        for (Jump.Part part : review.parts().subList(1, review.parts().size())) {
            double size = part.variance() * since.evidenceFor(part.direction());
            Matrices.add(sum, size, part.direction());
            moved(review.jump())
                    .forEach(fault ->
                            Matrices.add(sum, -size * shareOf(fault, part, false), shared.direction(fault.mode())));
        }
        return sum;
    }
}

package dev.dragwatch.performance.tail;

import dev.dragwatch.performance.change.Evidence;
import dev.dragwatch.performance.change.Jump;
import dev.dragwatch.performance.change.Odds;
import dev.dragwatch.performance.estimate.Diagnosis;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.model.ChangeCause.Hypothesis;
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
import org.jspecify.annotations.Nullable;

/** A fuel change is often plain before its cause is, so a step that made a fault stays under review: its causes are ranked again as the flights come in. */
final class JumpReviews {

    /** A review is daily for the first days. For a sensor's witness it then goes on weekly, up to this many flights. */
    static final int REVIEW_FLIGHTS = 400;

    static final int DAILY_DAYS = 14;

    /** The odds by which another cause must lead to replace the accepted one: at first, and once a finding may have been raised. */
    static final double ODDS_TO_REVISE = 2;

    static final double ODDS_TO_REVISE_LATER = 10;

    /** The likelihood ratio at which an independent check confirms a sensor's fault. */
    static final double WITNESS_RATIO = 10;

    /**
     * A jump as the filter has it.
     *
     * @param parts in the observed states
     * @param made the ids of the faults that are its own
     * @param visit the share of the work that it was put down to, or 0
     * @param until the last day on which it may be revised
     */
    record Review(
            AcceptedJump jump, List<Jump.Part> parts, List<Integer> made, int visit, int flightsBefore, long until) {
        Review endingOn(long day) {
            return new Review(jump, parts, made, visit, flightsBefore, Math.min(until, day));
        }

        Review record(Codec codec) {
            List<Jump.Part> ownParts = new ArrayList<>(parts);
            List<Integer> ownFaults = new ArrayList<>(made);
            codec.list(ownParts, () -> new Jump.Part(new double[0], 0, 0), part -> part.record(codec));
            codec.list(ownFaults, () -> 0, codec::count);
            return new Review(
                    jump.record(codec),
                    ownParts,
                    ownFaults,
                    codec.count(visit),
                    codec.count(flightsBefore),
                    codec.whole(until));
        }
    }

    private final SharedState shared;
    private final TailLeaf states;
    private final TailFaults faults;
    private final List<Review> reviews = new ArrayList<>();

    /** The latest day on which one of the tail's jumps was accepted. In a replay that may lie ahead. */
    private long lastAccepted = Long.MIN_VALUE;

    private long lastReview;

    /** What today's reviews would replace a jump with. */
    private @Nullable AcceptedJump revision;

    JumpReviews(SharedState shared, TailLeaf states, TailFaults faults) {
        this.shared = shared;
        this.states = states;
        this.faults = faults;
    }

    /** Whether the days since its jumps' onsets are still being gone through again. Until then no fault is over. */
    boolean isBeforeAcceptance(long day) {
        return day < lastAccepted;
    }

    /** The onsets whose evidence must be kept. */
    List<Long> onsets() {
        return reviews.stream().map(review -> review.jump().onset()).toList();
    }

    Optional<AcceptedJump> revision() {
        return Optional.ofNullable(revision);
    }

    /** The review of the jump that another replaces, if there is one. */
    @Nullable
    Review replacedBy(AcceptedJump jump) {
        return reviews.stream()
                .filter(review -> review.jump().key() == jump.replaces())
                .findFirst()
                .orElse(null);
    }

    /** Follows a jump that the states have taken in. */
    void begin(Review review, TailOdds odds) {
        AcceptedJump jump = review.jump();
        reviews.remove(replacedBy(jump));
        end(jump.faultIds(), jump.acceptedOn() - 1);
        lastAccepted = Math.max(lastAccepted, jump.acceptedOn());
        if (!review.made().isEmpty() && !jump.cause().isDrift()) {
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
                || faults.find(review.made()).stream()
                        .noneMatch(fault -> fault.mode().kind().misreadsFuel()
                                || day - review.jump().acceptedOn() <= DAILY_DAYS));
        if (!reviews.isEmpty() && (day - lastAccepted <= DAILY_DAYS || day - lastReview >= 7)) {
            lastReview = day;
            reviewAll(day, odds);
        }
    }

    /** Something else has changed these faults, so the jumps that made them stand as they are. */
    void end(Collection<Integer> faultIds, long day) {
        reviews.replaceAll(review -> Collections.disjoint(review.made(), faultIds) ? review : review.endingOn(day));
    }

    void record(Codec codec) {
        codec.list(
                reviews,
                () -> new Review(AcceptedJump.BLANK, List.of(), List.of(), 0, 0, 0),
                review -> review.record(codec));
        lastAccepted = codec.whole(lastAccepted);
        lastReview = codec.whole(lastReview);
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
        for (FaultShare fault : faults.find(review.made())) {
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
            faults.find(review.jump().faultIds())
                    .forEach(fault -> Matrices.add(
                            sum, -size * faults.shareOf(fault, part, false), shared.direction(fault.mode())));
        }
        return sum;
    }
}

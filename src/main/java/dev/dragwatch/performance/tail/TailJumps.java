package dev.dragwatch.performance.tail;

import dev.dragwatch.performance.change.Jump;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.model.ChangeCause.Hypothesis;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.FaultMode.Kind;
import dev.dragwatch.performance.shared.AcceptedJump;
import dev.dragwatch.performance.shared.SharedState;
import dev.dragwatch.performance.tail.JumpReviews.Review;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Takes a tail's accepted jumps into its states, and takes back those that another cause replaces. */
final class TailJumps {

    /** Without a replay, the routes keep some of a fault that they took. The next flights settle this share of its size. */
    static final double NOT_GIVEN_BACK = 0.25;

    private static final int KEPT_REVISIONS = 16;

    private final SharedState shared;
    private final TailLeaf states;
    private final TailFaults faults;
    private final TailWork work;
    private final JumpReviews reviews;

    /** The ids of the latest faults that another cause has replaced. */
    private final List<Integer> revised = new ArrayList<>();

    TailJumps(SharedState shared, TailLeaf states, TailFaults faults, TailWork work, JumpReviews reviews) {
        this.shared = shared;
        this.states = states;
        this.faults = faults;
        this.work = work;
        this.reviews = reviews;
    }

    boolean wasRevised(int faultId) {
        return revised.contains(faultId) && faults.find(faultId).isEmpty();
    }

    /** {@code flights} is the tail's count now, which for a jump at its onset is before the day's flights. */
    void accept(AcceptedJump jump, int flights, TailOdds odds) {
        Review old = reviews.replacedBy(jump);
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
        List<FaultShare> movedBefore =
                old == null ? List.of() : faults.find(old.jump().faultIds());
        List<FaultShare> replaced = old == null ? List.of() : faults.find(old.made());
        replaced.forEach(FaultShare::giveUpId);
        List<Integer> made = makeFaults(jump, cause, before, odds.gauged(), replaced);
        List<FaultShare> moved = faults.find(jump.faultIds());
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
        reviews.begin(review, odds);
    }

    void record(Codec codec) {
        reviews.record(codec);
        codec.list(revised, () -> 0, codec::count);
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

        revised.addAll(old.made());
        revised.subList(0, Math.max(0, revised.size() - KEPT_REVISIONS)).clear();
    }

    /** Puts one part of a jump down to its faults, to the work before it, and to the tail as it first flew. */
    private Jump.Part withShares(Review review, List<FaultShare> moved, Jump.Part part, boolean main) {
        double[] direction = states.withShares(part.direction());
        moved.forEach(fault -> direction[states.index(fault.share())] = faults.shareOf(fault, part, main));
        if (review.jump().fit().onset().first()) {
            states.attributeAsBuilt(direction);
        }
        return work.attribute(review.visit(), new Jump.Part(direction, part.mean(), part.variance()));
    }
}

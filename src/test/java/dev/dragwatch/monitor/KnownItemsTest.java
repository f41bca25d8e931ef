package dev.dragwatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.fleet.MaintenanceEvent.Kind;
import dev.dragwatch.lab.simulation.World;
import dev.dragwatch.performance.estimate.Estimate;
import org.junit.jupiter.api.Test;

/** Known items and deferred findings. Sizes are held to 0.4 points, about three standard errors, and factors to 0.5. */
class KnownItemsTest {
    @Test
    void anItemRaisesNothingAndIsInTheFactorFromItsFirstDayUntilItHasGone() {
        Story story = story(61, "1:known-item:3:31:60")
                .only(flight -> Story.dayOf(flight) != 31 && Story.dayOf(flight) != 61);
        double before = story.published(1, 30).biasPct();

        assertThat(story.published(1, 31).biasPct() - before).isCloseTo(3, within(0.5));
        assertThat(story.restored().published(1, 61).biasPct() - before).isGreaterThan(2.5);
        assertThat(story.published(1, 66).biasPct() - before).isLessThan(1.3);
        assertThat(story.audit.holds()).isZero();
        assertThat(Estimate.of(story.tail(1, 80).items().get(0).measured()).pct())
                .isCloseTo(3, within(0.4));
        assertThat(story.on(80).recommendations()).isEmpty();
    }

    @Test
    void aPlannedItemIsLeftOutOfTheFactor() {
        Story story = story(62, "1:known-item:2:21:40").known(1, 21, 40, 2, true);
        double gap = story.published(1, 20).biasPct() - story.published(2, 20).biasPct();

        for (int day = 21; day <= 50; day++) {
            // Beside a sister, so that the fleet's own changes drop out. The first flights after each jump scatter by
            // 0.3.
            assertThat(story.published(1, day).biasPct()
                            - story.published(2, day).biasPct())
                    .isCloseTo(gap, within(0.8));
        }
    }

    @Test
    void dragClearlyBeyondTheBookIsRaisedAtItsExcess() {
        Story story = story(63, "1:known-item:3.5:21:70").known(1, 21, 70, 1.5, false);

        assertThat(story.finding(1, 45).change().pct()).isCloseTo(2, within(0.4));
        assertThat(story.finding(1, 45).evidence()).contains("beyond the 1.5 %", "Fence");
    }

    @Test
    void dragThatStaysIsRaised() {
        Story story = story(64, "1:known-item:1.5:21").known(1, 21, 40, 1.5, false);

        assertThat(story.tail(1, 40).recommendations()).isEmpty();
        assertThat(story.finding(1, 50).status()).isEqualTo(Status.OPEN);
        assertThat(story.finding(1, 50).evidence()).contains("has stayed");
    }

    @Test
    void anItemWhoseDatesAreSomeDaysOutRaisesNothing() {
        assertThat(story(65, "1:known-item:2:28:45")
                        .known(1, 21, 52, 2, false)
                        .on(70)
                        .recommendations())
                .isEmpty();
    }

    @Test
    void anItemFromTheFirstFlightIsNotMeasuredAndNoPartOfTheBaseline() {
        Story story = story(66, "1:known-item:3:1");

        assertThat(story.tail(1, 40).items().get(0).measured()).isNull();
        assertThat(story.on(40).recommendations()).isEmpty();
        // Had it entered the baseline, every tail would read a twelfth of it low.
        assertThat(story.tail(2, 40).fuel().pct())
                .isCloseTo(story(66).tail(2, 40).fuel().pct(), within(0.1));
    }

    @Test
    void aDeferredFindingStaysOpenAndComesBackOnItsDate() {
        Story story = story(67, "1:drag-step:2:20").log(1, 30, Kind.DEFERRED, 0, "", "", Story.date(50));

        assertThat(story.finding(1, 49).handling().deferredUntil()).isEqualTo(Story.date(50));
        assertThat(story.finding(1, 49).status()).isEqualTo(Status.OPEN);
        assertThat(story.finding(1, 49).yearly().fuelKg()).isPositive();
        assertThat(story.finding(1, 50).isDeferred()).isFalse();
    }

    @Test
    void itComesBackSoonerIfItGrows() {
        Story story = story(68, "1:drag-step:2:20", "1:drag-step:1.6:45")
                .log(1, 30, Kind.DEFERRED, 0, "", "", Story.date(200));

        assertThat(story.finding(1, 44).isDeferred()).isTrue();
        assertThat(story.restored().finding(1, 52).isDeferred()).isFalse();
        assertThat(story.finding(1, 52).evidence()).contains("because it has grown");
    }

    private static Story story(long seed, String... faults) {
        return Story.airline(world -> world.with(World.Size.HOLIDAY_WEIGHT_PCT, 0), 80, seed, faults);
    }
}

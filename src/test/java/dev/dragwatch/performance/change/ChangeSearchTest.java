package dev.dragwatch.performance.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.performance.filter.Dynamics;
import dev.dragwatch.performance.filter.StateGroup;
import dev.dragwatch.performance.filter.TreeFilter;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChangeSearchTest {
    private static final double[] DIRECTION = {1, 0.5};
    private static final Dynamics DAY = new Dynamics(new double[] {1, 0.9}, new double[] {0.002, 0.02}, List.of());

    /** Two states, of which each day measures a random mixture. They jump by 4 along the direction on day 50. */
    private record Run(TreeFilter filter, StateGroup group, ChangeSearch search) {
        static Run of(long seed, long allowedOn) {
            TreeFilter filter = new TreeFilter(new double[] {1}, 0);
            Run run = new Run(filter, filter.newLeaf(new double[] {1, 1}), new ChangeSearch(2));
            Random random = new Random(seed);
            for (int day = 1; day <= 60; day++) {
                run.group.step(DAY);
                run.search.step(DAY);
                if (day == allowedOn) {
                    run.group.disturb(DIRECTION, 1, 9);
                }
                double[] own = {1 + random.nextDouble(), random.nextGaussian()};
                double value =
                        random.nextGaussian() + (day < 50 ? 0 : 4 * (own[0] + 0.5 * Math.pow(0.9, day - 50) * own[1]));
                StateGroup.Update update = filter.forecast(
                                run.group, new TreeFilter.Equations(new double[][] {{-value, 0}}, new double[][] {own}))
                        .absorb(new double[][] {{1}});
                run.search.observe(day, update, () -> filter.residual(update.left(), null));
                run.search.endDay(List.of());
            }
            return run;
        }
    }

    /** The stretches are kept in single precision. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void acceptingAJumpGivesTheFilterThatAllowedForItAtTheTime(long seed) {
        for (long onset : Run.of(seed, 0).search.days()) {
            Run late = Run.of(seed, 0);
            late.search.accept(onset, List.of(new Jump.Part(DIRECTION, 1, 9)), late.group);
            Run timely = Run.of(seed, onset);
            assertThat(late.filter.means(late.group)).containsExactly(timely.filter.means(timely.group), within(1e-4));
            assertThat(late.filter.of(late.group, DIRECTION).variance())
                    .isCloseTo(timely.filter.of(timely.group, DIRECTION).variance(), within(1e-5));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {4, 5, 6})
    void theLikeliestOnsetIsTheKeptOneNearTheJump(long seed) {
        ChangeSearch search = Run.of(seed, 0).search;
        Odds<String> odds = Odds.of(
                "jump",
                new Jump(DIRECTION, 0, 3, 1, List.of()),
                search.onsets(ChangeSearch.ONSETS),
                onset -> 0.001 * onset.chances());
        assertThat(search.days()).hasSize(ChangeSearch.ONSETS);
        assertThat(odds.log()).isGreaterThan(20);
        assertThat(odds.fit().onset().day()).isBetween(48L, 52L);
        assertThat(odds.fit().size()).isCloseTo(4, within(1.0));
    }
}

package dev.dragwatch.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.estimation.Flights;
import dev.dragwatch.fleet.LoggedFlight;
import dev.dragwatch.fleet.Subfleet;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each tail has 300 flights that scatter by 1 %, mostly on one route, so its mean is known to about 0.13. The tolerances are three times that. */
class PlanCheckTest {
    private static final Subfleet FLEET = Subfleet.of(Flights.jsbsimFleet());

    /** It burns {@code overPct} more than plans with a factor of 2 allow for. It flies heavier and longer than planned, mostly on its own routes. */
    private static PlanCheck.TailLog tail(int number, double overPct, double levelPct, int flights) {
        SplittableRandom random = new SplittableRandom(number);
        List<LoggedFlight> logged = new ArrayList<>();
        for (int i = 0; i < flights; i++) {
            int pair = random.nextInt(3) == 0 ? random.nextInt(4) : number % 4;
            double heavier = 1.02 + 0.01 * random.nextGaussian();
            double longer = 1.05 + 0.04 * random.nextGaussian();
            double fuel = 3000
                    * (1 + overPct / 100)
                    * (1 + 0.02 * (pair - 1.5))
                    * Math.pow(heavier, 0.6)
                    * Math.pow(longer, 0.95)
                    * (1 + 0.01 * random.nextGaussian());
            // One flight in twenty was diverted, or mistyped.
            logged.add(new LoggedFlight(
                    "T" + number,
                    Instant.EPOCH.plusSeconds(20_000L * i),
                    "P" + pair,
                    3000,
                    i % 20 == 0 ? 1.6 * fuel : fuel,
                    2,
                    heavier,
                    i % 40 == 0 ? 1.7 : longer));
        }
        return new PlanCheck.TailLog("T" + number, logged, List.of(), levelPct);
    }

    @Test
    void massTimeRoutesAndDiversionsAreAllowedFor() {
        double[] over = {0, 3, -3, 1};
        PlanCheck check = PlanCheck.of(
                FLEET,
                IntStream.range(0, 5)
                        .mapToObj(i -> tail(i, over[i % 4], Double.NaN, i < 4 ? 300 : 10))
                        .toList());

        for (int i = 0; i < 4; i++) {
            assertThat(check.tails().get(i).over().pct()).isCloseTo(over[i], within(0.4));
        }
        assertThat(check.tails())
                .extracting(OverPlan::judgement)
                .containsExactly(
                        OverPlan.Judgement.AGREES,
                        OverPlan.Judgement.UNDER_PLANNED,
                        OverPlan.Judgement.OVER_PLANNED,
                        OverPlan.Judgement.AGREES,
                        OverPlan.Judgement.TOO_FEW);
        assertThat(check.all().over().pct()).isCloseTo(0.25, within(0.4));
        assertThat(check.anchor()).isNull();
        PlanCheck.Worth worth = check.worth(
                        tail -> 2 + over[Integer.parseInt(tail.tail().substring(1))])
                .orElseThrow();
        assertThat(worth.usedPct()).isCloseTo(2.5, within(0.4));
        assertThat(worth.todayPct()).isLessThan(0.4);
    }

    @Test
    void theAnchorIsWhatTheTailsNeededLessTheirLevels() {
        PlanCheck check = PlanCheck.of(
                FLEET,
                IntStream.range(0, 4).mapToObj(i -> tail(i, i, i - 1.5, 300)).toList());

        assertThat(check.anchor().pct()).isCloseTo(3.5, within(0.4));
        assertThat(check.anchor().highPct() - check.anchor().pct()).isGreaterThan(1);
    }

    @Test
    void aTailAloneOnItsRouteCannotBeToldFromIt() {
        PlanCheck.TailLog own = tail(1, 3, Double.NaN, 300);
        List<LoggedFlight> alone = own.logged().stream()
                .filter(each -> each.cityPair().equals("P1"))
                .map(each -> new LoggedFlight(
                        each.tail(), each.departure(), "own", 3000, each.fuel(), 2, each.massRatio(), each.timeRatio()))
                .toList();

        PlanCheck check = PlanCheck.of(
                FLEET,
                List.of(
                        tail(0, 0, Double.NaN, 300),
                        new PlanCheck.TailLog("T1", alone, List.of(), Double.NaN),
                        tail(3, 0, Double.NaN, 300)));

        assertThat(check.tails().get(1).judgement()).isEqualTo(OverPlan.Judgement.AGREES);
    }

    @Test
    void blankFuelIsTheRecordingsAndHalfTheRecordingsDoubleTheCosts() {
        List<LoggedFlight> logged = IntStream.range(0, 60)
                .mapToObj(i -> new LoggedFlight(
                        "T",
                        Instant.EPOCH.plusSeconds(20_000L * i),
                        "",
                        3000,
                        Double.NaN,
                        Double.NaN,
                        Double.NaN,
                        Double.NaN))
                .toList();
        List<PlanCheck.Recorded> recorded = IntStream.range(0, 30)
                .mapToObj(i -> new PlanCheck.Recorded(40_000_000L * i + 600_000, 3090, 3300))
                .toList();

        PlanCheck check = PlanCheck.of(FLEET, List.of(new PlanCheck.TailLog("T", logged, recorded, 0)));

        assertThat(check.tails().get(0).over().pct()).isCloseTo(3, within(1e-6));
        assertThat(List.of(check.logged(), check.recorded(), check.all().flights()))
                .containsExactly(60, 30, 30);
        assertThat(check.flying().get("T")).isCloseTo(6090 / 3090.0, within(1e-6));
        assertThat(check.anchor()).isNull();
    }
}

package dev.dragwatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.advice.Closure;
import dev.dragwatch.advice.CostSettings;
import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.factors.Factor;
import dev.dragwatch.fleet.MaintenanceEvent.Kind;
import dev.dragwatch.lab.simulation.World;
import dev.dragwatch.performance.estimate.EngineHealth;
import dev.dragwatch.performance.estimate.Estimate;
import java.util.Objects;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Engines that move. A factor is held to 0.5 points: its own error of 0.2, the smoothing and the rounding. */
class EnginesTest {
    private static final String THIRSTY = "ESN-101";

    @Test
    void aThirstyEngineTakesItsFindingAndItsFuelToTheNextTail() {
        Story story = Story.airline(world -> world, 60, 51, "1:one-engine:6:20", "1:engine-swap:2:41");
        double first = story.published(1, 39).biasPct();
        double second = story.published(2, 39).biasPct();
        String id = story.finding(1, 39).id();

        assertThat(story.published(1, 40).biasPct()).isGreaterThanOrEqualTo(first);
        // Until it has flown, it has a margin of two standard errors of 0.3.
        assertThat(story.published(2, 40).biasPct() - second).isCloseTo(change(story, 2, 41) + 0.6, within(0.5));
        assertThat(story.published(2, 41).biasPct() - second).isCloseTo(change(story, 2, 41), within(0.5));
        assertThat(story.finding(1, 40).closure()).isEqualTo(Closure.ENGINE_MOVED);
        assertThat(story.finding(2, 40).status()).isEqualTo(Status.OPEN);
        assertThat(story.finding(2, 40).evidence()).contains(id, THIRSTY);
        // After four flights.
        assertThat(story.restored().published(1, 41).biasPct() - first).isCloseTo(change(story, 1, 41), within(0.5));

        story.restored().published(1, 60);
        assertThat(story.audit.holds()).isZero();
        assertThat(story.on(60).recommendations()).hasSize(2);
        assertThat(story.finding(2, 60).change().pct()).isCloseTo(3, within(0.3));
    }

    /** The fault raises the factor on one of these days. */
    @ParameterizedTest
    @ValueSource(ints = {22, 23, 24})
    void aSwapOnTheDayOfTheFactorsLastChangeIsNotHeld(int firstDayAfter) {
        Story story = Story.airline(world -> world, 30, 56, "1:one-engine:6:20", "1:engine-swap:2:" + firstDayAfter);
        double sound = story.published(1, 19).biasPct();

        assertThat(story.published(1, firstDayAfter - 1).biasPct() - sound).isGreaterThan(2);
        assertThat(story.published(1, 30).biasPct() - sound).isLessThan(1.5);
        assertThat(story.audit.holds()).isZero();
    }

    @Test
    void aMoveExplainsNoMoreThanTheEnginesDiffer() {
        Story story = Story.airline(world -> world, 60, 52, "1:engine-swap:2:41", "1:engines:-3:41");
        Factor moved = story.published(1, 40);

        Factor after = story.published(1, 55);

        assertThat(after.basis()).isEqualTo(Factor.Basis.HELD);
        assertThat(after.biasPct()).isGreaterThanOrEqualTo(moved.biasPct() - 1.5);
    }

    @Test
    void anEngineKeepsItsFaultInStore() {
        Story story = stored(53);

        assertThat(story.finding(1, 50).closure()).isEqualTo(Closure.ENGINE_MOVED);
        EngineHealth engine = engine(story.restored().on(55), THIRSTY);
        assertThat(engine.tail()).isEmpty();
        assertThat(engine.flights()).isEqualTo(4 * 40);
        assertThat(engine.faultsPct()).isCloseTo(5, within(0.3));
        assertThat(story.finding(2, 60).handling().movedFrom().id()).isEqualTo("XA-001-engine-1");
        assertThat(story.finding(2, 75).status()).isEqualTo(Status.OPEN);
    }

    @Test
    void aRepairOffTheWingMakesItUnknown() {
        Story story = stored(53).log(0, 50, Kind.ENGINE_REPAIR, 0, THIRSTY, "", null);

        assertThat(engine(story.on(49), THIRSTY).level()).isNotNull();
        assertThat(engine(story.on(50), THIRSTY).level()).isNull();
        assertThat(story.tail(2, 60).recommendations()).isEmpty();
        assertThat(engine(story.on(60), THIRSTY).level()).isNull();
        assertThat(engine(story.on(70), THIRSTY).level()).isNotNull();
    }

    @Test
    void ofTwoThirstyEnginesTheOneThatStaysKeepsTheFinding() {
        Story story = Story.airline(world -> world, 41, 54, "1:engines:3:20")
                .install(1, 0, 1, "A")
                .install(2, 0, 1, "B")
                .install(1, 40, 1, "B")
                .install(2, 40, 1, "A");

        assertThat(story.finding(1, 39).engines()).containsExactly(1, 2);
        assertThat(story.finding(1, 40).engines()).containsExactly(2);
        assertThat(story.finding(1, 40).status()).isEqualTo(Status.OPEN);
        assertThat(story.finding(2, 40).engines()).containsExactly(1);
    }

    @Test
    void serialsAloneChangeNoVerdict() {
        Supplier<Story> plain = () -> Story.airline(world -> world, 40, 55, "1:one-engine:3:20");

        TypeVerdict named =
                plain.get().install(1, 0, 1, "A").install(1, 0, 2, "B").on(40);

        assertThat(named.engines()).hasSize(2);
        assertThat(named.engines().get(0).level().pct())
                .isCloseTo(named.tails().get(0).engines().get(0).level().pct(), within(1e-6));
        TypeVerdict unnamed = plain.get().on(40);
        assertThat(named.recommendations()).isEqualTo(unnamed.recommendations());
        assertThat(named.tails())
                .extracting(TailVerdict::factor)
                .isEqualTo(unnamed.tails().stream().map(TailVerdict::factor).toList());
    }

    @Test
    void enginesAreRankedWithTheirHeatWearAndWashes() {
        World world = World.AIRLINE
                .with(World.Size.STATIONS, 4)
                .with(World.Size.ENGINE_WEAR_PCT_A_YEAR, 3)
                .with(World.Size.FOULING_PCT, 1.2)
                .with(World.Size.ENGINE_WASH_DAYS, 60)
                .with(World.Size.LOGGED_WASHES_PCT, 100);
        Story story = new Story(world, 8, 4, 150, 56, "1:engine-swap:2:100", "3:one-engine:4:140");
        EngineHealth cool = engine(story.on(139), "ESN-301");
        TypeVerdict verdict = story.on(150);

        // 3 % in 1,460 flights. Wear and fouling look alike between washes, which leaves a quarter uncertain.
        assertThat(verdict.engines().stream()
                        .mapToDouble(engine -> engine.wear().pct())
                        .average()
                        .orElseThrow())
                .isCloseTo(2.05, within(0.5));
        // The simulator gives 8 K for each percent, and a wash in those days may take 1 % off.
        assertThat(engine(verdict, "ESN-301").exhaustK() - cool.exhaustK()).isCloseTo(32, within(9.0));
        // Sixty days build up 74 % of 1.2.
        assertThat(verdict.engines().stream()
                        .map(EngineHealth::washChange)
                        .filter(Objects::nonNull)
                        .mapToDouble(Estimate::pct)
                        .average()
                        .orElseThrow())
                .isCloseTo(-0.88, within(0.2));
        assertThat(FleetWork.of(verdict.tails(), new CostSettings(0.85, "USD", 3.16, 3000, 500))
                        .washes())
                .isNotEmpty()
                .allMatch(wash -> wash.fouling().wash() == Kind.ENGINE_WASH && wash.cost() == 500);
        assertThat(FleetWork.of(verdict.tails(), new CostSettings(0.85, "USD", 3.16, 0, 50_000))
                        .washes())
                .isEmpty();
    }

    /** The thirsty engine leaves the first tail on day 40, and comes to the second on day 60. */
    private static Story stored(long seed) {
        return Story.airline(
                        world -> world.with(World.Size.ENGINES_TAIL_PCT, 0),
                        80,
                        seed,
                        "1:one-engine:5:20:40",
                        "2:one-engine:5:61")
                .unlogged()
                .install(1, 0, 1, THIRSTY)
                .install(1, 40, 1, "SPARE")
                .install(2, 60, 1, THIRSTY);
    }

    private static EngineHealth engine(TypeVerdict verdict, String serial) {
        return verdict.engines().stream()
                .filter(engine -> engine.serial().equals(serial))
                .findFirst()
                .orElseThrow();
    }

    private static double change(Story story, int tail, int day) {
        return story.trueChangePct(tail, day) - story.trueChangePct(tail, day - 1);
    }
}

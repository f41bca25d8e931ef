package dev.dragwatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.advice.Checklist;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Recommendation.Cause;
import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.advice.Register;
import dev.dragwatch.estimation.Flights;
import dev.dragwatch.estimation.JsbsimFlights;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.lab.simulation.World;
import dev.dragwatch.performance.SubfleetDay;
import dev.dragwatch.performance.model.ChangePattern;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.FlownFlight;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The product's acceptance figures, with default settings. */
class PlantedFaultsTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void aFleetOfTwentyGivesItsPlantedFaultsAndNothingElse(long seed) {
        Story story = new Story(
                20,
                60,
                seed,
                "1:drag-step:1.5:36",
                "2:drag-step:2:36",
                "3:drag-step:3:36",
                "4:engines:1.5:36",
                "5:engines:2:36",
                "6:engines:3:36",
                "7:one-engine:1.5:36",
                "8:one-engine:2:36",
                "9:one-engine:3:36",
                "10:drag-drift:2.5:15:54",
                "11:drag-step:2.5:20:40",
                "12:heavy-routes:1:30",
                "13:accelerometer:15:35");

        for (int tail = 1; tail <= 9; tail++) {
            Recommendation found = story.finding(tail, 60);
            assertThat(found.cause()).isEqualTo(tail <= 3 ? Cause.AIRFRAME : Cause.ENGINE);
            assertThat(found.engines()).isEqualTo(tail <= 3 ? List.of() : tail <= 6 ? List.of(1, 2) : List.of(1));
            assertThat(found.status()).isEqualTo(Status.OPEN);
            assertThat(found.change().pct()).isCloseTo(story.trueChangePct(tail, 60), within(0.5));
            // A step of two standard deviations is placed within a few flights.
            assertThat(found.onset()).isBetween(Story.date(32), Story.date(40));
        }
        assertThat(story.finding(10, 60).cause()).isEqualTo(Cause.AIRFRAME);
        assertThat(story.status(11, 60)).isEqualTo(Status.VERIFIED);
        assertThat(story.finding(11, 60).recovery().pct()).isCloseTo(2.5, within(0.5));
        assertThat(story.finding(13, 60).sensor()).isEqualTo(FaultMode.Kind.LONGITUDINAL_OFFSET);
        assertThat(story.on(60).recommendations()).hasSize(12);

        List<TailVerdict> tails = story.on(60).tails();
        double baseline = IntStream.rangeClosed(1, 20)
                .mapToDouble(tail -> story.results.trueLevel(tail, 1))
                .average()
                .orElseThrow();
        double[] errors = IntStream.range(0, 20)
                .mapToDouble(i -> tails.get(i).factor().biasPct()
                        - 100 * Math.expm1(story.results.trueLevel(i + 1, 60) - baseline))
                .toArray();
        assertThat(Math.sqrt(StatUtils.sumSq(errors) / errors.length)).isLessThan(0.35);
    }

    private static TypeVerdict jsbsim(UnaryOperator<FlownFlight> stored) throws IOException {
        List<Aircraft> fleet = Flights.jsbsimFleet();
        TypeMonitor monitor = TypeMonitor.start(Subfleet.of(fleet), null, MonitorSettings.DEFAULTS);
        JsbsimFlights.all().stream()
                .map(each -> new FlownFlight(
                        each.truth().get("tail"),
                        each.reading().start(),
                        each.analysis().result().fuelBurnt(),
                        each.analysis().result().trip(),
                        each.analysis().result().measurements(),
                        false))
                .map(flight -> flight.cruise() == null ? flight : stored.apply(flight))
                .collect(Collectors.groupingBy(
                        flight -> LocalDate.ofInstant(flight.start(), ZoneOffset.UTC),
                        TreeMap::new,
                        Collectors.toList()))
                .forEach((day, flights) -> monitor.advance(new SubfleetDay(day, flights, List.of(), List.of())));

        return monitor.verdict(LocalDate.of(2026, 5, 20), Checklist.builtIn());
    }

    /** Release 1.0.0 stored no pitch, trim or route, and without those a week of 2 % may yet be a route's. */
    @Test
    void jsbsimsFindingsOutliveAnUpgradeFromTheFirstRelease() throws IOException {
        TypeVerdict published = jsbsim(flight -> flight);
        TypeVerdict upgraded = jsbsim(SharedErrorsTest::asFirstReleased);
        Fleet fleet = new Fleet(Flights.jsbsimFleet());
        Function<String, Register.Occasion> under =
                version -> new Register.Occasion(published.date(), fleet, List.of(), List.of(), version, true);
        BiFunction<Register, TypeVerdict, List<Recommendation>> reported =
                (register, type) -> type.tails().stream()
                        .flatMap(tail -> register
                                .reconcile(fleet.find(tail.tail()).orElseThrow(), tail.recommendations(), tail.rising())
                                .stream())
                        .toList();
        Register before = new Register(under.apply("1.0.0"), List.of(), List.of());
        assertThat(reported.apply(before, published)).hasSize(2);

        assertThat(reported.apply(new Register(under.apply("later"), before.changes(), before.changes()), upgraded))
                .extracting(Recommendation::id, Recommendation::status)
                .containsExactly(
                        tuple("XJ-002-airframe-1", Recommendation.Status.OPEN),
                        tuple("XJ-004-engine-1", Recommendation.Status.OPEN));
    }

    @Test
    void jsbsimGivesOneAirframeAndOneEngine() throws IOException {
        List<Recommendation> found = jsbsim(flight -> flight).recommendations();
        assertThat(found)
                .extracting(Recommendation::tail, Recommendation::cause, Recommendation::pattern, Recommendation::onset)
                .containsExactly(
                        tuple("XJ-002", Cause.AIRFRAME, ChangePattern.STEP, LocalDate.of(2026, 5, 14)),
                        tuple("XJ-004", Cause.ENGINE, ChangePattern.STEP, LocalDate.of(2026, 5, 13)));
        assertThat(2.3)
                .isBetween(found.get(0).change().lowPct(), found.get(0).change().highPct());
        assertThat(2.0)
                .isBetween(found.get(1).change().lowPct(), found.get(1).change().highPct());
    }

    /** Its first weeks tell least, since each route is new and the drift may be older than the first flight. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void aSteepDriftInTheFirstWeeksOfFiveTailsIsTheTailsOwn(long seed) {
        Story story = new Story(World.AIRLINE, 5, 4, 26, seed, "2:spoiler:2.5:12:20", "4:drag-drift:2:5:26");

        assertThat(story.tail(4, 26).state()).isIn(TailVerdict.State.WATCH, TailVerdict.State.ALERT);
        assertThat(story.on(26).notices()).isEmpty();
    }
}

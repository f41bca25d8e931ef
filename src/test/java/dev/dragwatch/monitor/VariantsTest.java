package dev.dragwatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.advice.Notice;
import dev.dragwatch.estimation.measurement.EngineSummary;
import dev.dragwatch.lab.detection.Trial;
import dev.dragwatch.lab.simulation.World;
import dev.dragwatch.performance.model.FlownFlight;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VariantsTest {
    /** Engines of another make, whose fans turn 7 % slower for the same thrust and fuel. */
    private static FlownFlight otherEngines(FlownFlight flight) {
        return flight.tail().compareTo("XA-009") < 0
                ? flight
                : Trial.changed(
                        flight,
                        1,
                        cruise -> cruise.engines().stream()
                                .map(each -> new EngineSummary(
                                        each.correctedFuelFlow(),
                                        0.93 * each.correctedN1(),
                                        each.epr(),
                                        each.correctedEgt()))
                                .toList());
    }

    /** A listed variant is monitored as a fleet of its own. Its engines are made alike, so that its tails differ in drag alone. */
    @ParameterizedTest
    @ValueSource(ints = {4, 8, 16})
    void withinAListedVariantTheAirframeLevelsAreRight(int tails) {
        Story story = new Story(World.AIRLINE.with(World.Size.ENGINES_TAIL_PCT, 0), tails, 4, 40, 20 + tails);
        double[] errors = IntStream.rangeClosed(1, tails)
                .mapToDouble(tail -> story.tail(tail, 40).drag().pct() - 100 * story.results.trueLevel(tail, 40))
                .toArray();
        // Under half of the smallest change that is raised.
        assertThat(Math.sqrt(StatUtils.populationVariance(errors))).isLessThan(0.45);
    }

    @Test
    void twoUnlistedGroupsGiveANoticeThatNamesTheTailsAndNoRecommendation() {
        TypeVerdict verdict = Story.airline(world -> world, 30, 1)
                .eachFlight(VariantsTest::otherEngines)
                .on(30);
        assertThat(verdict.notices()).singleElement().satisfies(notice -> {
            assertThat(notice.kind()).isEqualTo(Notice.Kind.VARIANTS);
            assertThat(notice.text()).contains(": XA-009, XA-010, XA-011, XA-012.");
        });
        assertThat(verdict.recommendations()).isEmpty();
        assertThat(verdict.tails()).map(TailVerdict::factor).allSatisfy(factor -> {
            assertThat(factor.dragPct() + factor.fuelFlowPct()).isCloseTo(factor.biasPct(), within(1e-9));
            assertThat(List.of(factor.dragPct(), factor.fuelFlowPct())).allMatch(part -> Math.abs(part) <= 9.9);
            // Healthy tails differ by about 1 %.
            assertThat(factor.biasPct()).isBetween(-4.0, 4.0);
        });
    }
}

package dev.dragwatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.lab.detection.Trial;
import dev.dragwatch.lab.simulation.World;
import dev.dragwatch.performance.model.FlownFlight;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypeMonitorTest {
    private static Story eventful() {
        return new Story(
                5, 130, 1, "1:drag-step:3:20:35", "2:one-engine:3:30", "3:flow-meter:4:25", "4:drag-drift:3:10:100");
    }

    /** The restored one has no snapshots in memory, so its replays begin on other days. */
    @Test
    void aRestoredMonitorGoesOnExactlyAsTheOriginal() {
        Story interrupted = eventful();
        for (int day : List.of(0, 1, 4, 22, 35, 37, 60, 110)) {
            interrupted.on(day);
            interrupted.restored();
        }
        assertThat(interrupted.on(130)).isEqualTo(eventful().on(130));
    }

    @Test
    void theOrderOfADaysFlightsDoesNotMatter() {
        Random random = new Random(1);
        Story shuffled = eventful().eachDay(flights -> {
            List<FlownFlight> copy = new ArrayList<>(flights);
            Collections.shuffle(copy, random);
            return copy;
        });
        assertThat(shuffled.on(50)).isEqualTo(eventful().on(50));
    }

    /** The fleet is large enough for its tails to be shared out among threads. */
    @Test
    void theNumberOfCoresDoesNotMatter() {
        List<TypeVerdict> verdicts = IntStream.of(1, 8)
                .mapToObj(cores -> {
                    ForkJoinPool pool = new ForkJoinPool(cores);
                    try {
                        return pool.submit(() -> new Story(
                                                World.AIRLINE,
                                                40, // over the 32 tails of one batch
                                                2,
                                                30,
                                                1,
                                                "1:drag-step:3:20",
                                                "2:drag-step:3:20",
                                                "3:one-engine:3:22")
                                        .on(30))
                                .join();
                    } finally {
                        pool.shutdown();
                    }
                })
                .toList();
        assertThat(verdicts.get(0).recommendations()).isNotEmpty();
        assertThat(verdicts.get(1)).isEqualTo(verdicts.get(0));
    }

    @Test
    void aSnapshotStopsGrowing() {
        Story story = new Story(2, 400, 2);
        story.on(150);
        int early = story.snapshot().length;
        story.on(400);
        // Only the capped list of past factors and the accepted jumps can still grow.
        assertThat(story.snapshot().length).isCloseTo(early, withinPercentage(3));
    }

    @Test
    void aSnapshotOfAnotherShapeIsNotRead() throws IOException {
        ByteArrayOutputStream foreign = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(foreign)) {
            out.writeObject(new Random());
        }
        Story story = eventful();
        story.on(5);
        byte[] own = story.snapshot();
        TypeMonitor fresh = TypeMonitor.start(story.results.fleet(), null, MonitorSettings.DEFAULTS);
        assertThat(fresh.restore(List.of(own))).isPresent();
        for (byte[] other : List.of(
                foreign.toByteArray(),
                new byte[] {1, 2, 3},
                Arrays.copyOf(own, own.length / 2),
                Arrays.copyOf(own, own.length + 1))) {
            assertThat(fresh.restore(List.of(other))).isEmpty();
        }
    }

    /** Gaps, lost channels, wild values and events at random: every day must still give a whole, finite verdict. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void anyHistoryGivesAFiniteVerdict(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String[] faults = Stream.of(
                        "drag-step:4", "engines:3", "one-engine:4", "flow-meter:5", "vane:2", "accelerometer:20")
                .map(fault -> random.nextInt(1, 4) + ":" + fault + ":" + random.nextInt(2, 60) + ":"
                        + random.nextInt(60, 140))
                .toArray(String[]::new);
        int gap = random.nextInt(100);
        int blind = random.nextInt(120);
        Story story = new Story(3, 150, seed, faults)
                .eachDay(flights -> flights.stream()
                        .filter(flight ->
                                random.nextInt(5) > 0 && (Story.dayOf(flight) < gap || Story.dayOf(flight) > gap + 35))
                        .map(flight -> Math.abs(Story.dayOf(flight) - blind) < 10 || random.nextInt(10) == 0
                                ? Story.withoutGauges(flight)
                                : flight)
                        .map(flight -> random.nextInt(20) == 0
                                ? Trial.changed(flight, random.nextDouble(-0.1, 3), CruiseSummary::engines)
                                : flight)
                        .toList());
        MaintenanceEvent.Kind[] kinds = MaintenanceEvent.Kind.values();
        for (int i = 0; i < 25; i++) {
            story.log(
                    random.nextInt(1, 4),
                    random.nextInt(1, 150),
                    kinds[random.nextInt(kinds.length)],
                    random.nextInt(3));
        }
        for (int day = 0; day <= 150; day += 15) {
            TypeVerdict verdict = story.on(day);
            assertThat(verdict.tails().toString() + verdict.notices() + verdict.scatterPct())
                    .doesNotContain("NaN", "Infinity");
            assertThat(verdict.recommendations()).extracting(Recommendation::id).doesNotHaveDuplicates();
        }
    }
}

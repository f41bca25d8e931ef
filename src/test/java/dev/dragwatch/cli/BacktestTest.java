package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.lab.benchmark.LongHistory;
import dev.dragwatch.lab.detection.Trial;
import dev.dragwatch.lab.simulation.Scenario;
import dev.dragwatch.lab.simulation.World;
import dev.dragwatch.performance.model.FlownFlight;
import dev.dragwatch.report.Written;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Eight tails fly eight times a day for two weeks, which is just enough. */
class BacktestTest {
    @TempDir
    Path folder;

    @Test
    void itFindsWhatTheBenchmarkFindsAndLeavesTheHomeAsItWas() throws IOException {
        TestHome home = flown("airline", World.AIRLINE, UnaryOperator.identity());
        Map<String, String> before = TestHome.digests(home.root());

        String said = backtest(home);

        assertThat(TestHome.digests(home.root())).isEqualTo(before);
        assertThat(said)
                .containsPattern("finds a drag step of 1\\.[25] %")
                .contains("intervals hold", "No signal is missing")
                .containsPattern("error of 0\\.\\d\\d points RMS. A spreadsheet's error is 0\\.\\d\\d");
        assertThat(figure(home, "drag-with-side-effects", "2.5", "found_pct")).isGreaterThan(90);
        // The benchmark names 99 % or more of these. Of 24 trials, two may fail by chance.
        assertThat(figure(home, "drag-step", "2.0", "named_pct")).isGreaterThan(90);
        assertThat(figure(home, "engine-step", "2.5", "named_pct")).isGreaterThan(90);
        assertThat(figure(home, "drag-step", "0.5", "found_pct")).isLessThan(10);
        Path pdf = out(home).resolve("backtest.pdf");
        assertThat(Written.text(pdf))
                .contains(said.lines()
                        .filter(line -> line.startsWith("This fleet"))
                        .findFirst()
                        .orElseThrow());
        assertThat(Written.misplaced(pdf)).isEmpty();
    }

    @Test
    void withoutPitchItIsWorseAndSaysWhy() throws IOException {
        TestHome home = flown(
                "no pitch",
                World.AIRLINE
                        .without(World.Omission.ATTITUDE)
                        .without(World.Omission.TRIM)
                        .with(World.Size.WEIGHT_FLIGHT_PCT, 1.1),
                UnaryOperator.identity());

        assertThat(backtest(home)).contains("costs most: Pitch");
        // With pitch, a day's eight flights are enough.
        assertThat(figure(home, "drag-step", "1.5", "mean_delay_flights")).isGreaterThan(10);
    }

    @Test
    void errorsThatLastLongerThanTheModelAllowsAreSaidNotToHold() throws IOException {
        // Each tail's fuel errs alike for two days at a time, as under a map that suits only some of its recorders.
        TestHome home = flown(
                "wrong map",
                World.AIRLINE,
                flight -> Trial.changed(
                        flight,
                        1
                                + 0.012
                                        * new SplittableRandom(flight.tail().hashCode() * 1000L
                                                        + flight.start().getEpochSecond() / (2 * 86_400))
                                                .nextGaussian(),
                        CruiseSummary::engines));

        assertThat(backtest(home)).contains("intervals do not hold");
    }

    @Test
    void tooShortAHistoryIsRefused() throws IOException {
        TestHome home = TestHome.in(folder.resolve("young"));
        assertThat(home.call("backtest", "--out", out(home).toString())
                        .expect(2)
                        .err())
                .contains("has not run");

        home.receive(TestHome.flights().subList(0, 6)).run().expect(0);

        assertThat(home.call("backtest", "--out", out(home).toString())
                        .expect(2)
                        .err())
                .contains("too short", "100 accepted flights", "The most that a tail has is 2");
        assertThat(out(home)).doesNotExist();
    }

    private TestHome flown(String name, World world, UnaryOperator<FlownFlight> recorder) throws IOException {
        TestHome home = TestHome.in(folder.resolve(name));
        Scenario scenario = new Scenario(
                "A321", 8, LocalDate.of(2026, 1, 1), 15, 8, 60, 0, 22, List.of(), world.with(World.Size.STATIONS, 3));
        home.configure(
                "fleet.csv",
                "tail,type\n"
                        + IntStream.rangeClosed(1, scenario.tails())
                                .mapToObj(tail -> Scenario.tailName(tail) + ",A321\n")
                                .collect(Collectors.joining()));
        LongHistory.store(home.root(), scenario, home.root().resolve("archive"), recorder);
        home.run(scenario.lastDay().toString()).expect(0);
        return home;
    }

    private Path out(TestHome home) {
        return folder.resolve("out-" + home.root().getFileName());
    }

    private String backtest(TestHome home) {
        return home.call("backtest", "--out", out(home).toString()).expect(0).out();
    }

    private double figure(TestHome home, String fault, String size, String column) throws IOException {
        return Written.rows(out(home).resolve("detection.csv")).stream()
                .filter(row -> row.getField("fault").equals(fault)
                        && row.getField("size_pct").equals(size))
                .mapToDouble(row -> Double.parseDouble(row.getField(column)))
                .findFirst()
                .orElseThrow();
    }
}

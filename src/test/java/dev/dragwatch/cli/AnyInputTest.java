package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.input.Names;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnyInputTest extends PublishedHome {

    /** Each kind of input is changed twice, by a random amount, in a home that publishes between the changes. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
    void noChangeOfAnInputLowersALiveFactorByMoreThanTheLimit(int seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        for (String date : List.of("2026-04-13", "2026-04-14")) {
            List<String> command = change(date.endsWith("3") ? seed : random.nextInt(1, 7), random);

            assertThat(home.call(Stream.concat(command.stream(), Stream.of("--date", date))
                                    .toArray(String[]::new))
                            .exitCode())
                    .isIn(0, 1, 3);

            // Against the first file, so that two small falls cannot pass for less than their sum.
            assertThat(values())
                    .zipSatisfy(
                            before,
                            (now, then) -> assertThat(now.split(" "))
                                    .zipSatisfy(
                                            then.split(" "),
                                            (part, former) -> assertThat(Double.parseDouble(part))
                                                    .as("%s after %s", now, then)
                                                    .isGreaterThan(Double.parseDouble(former) - 1.55)));
        }
    }

    private List<String> change(int kind, SplittableRandom random) throws IOException {
        double size = random.nextDouble(0.005, 0.08);
        String tail = "XA-00" + random.nextInt(1, 4);
        switch (kind) {
            case 0 -> restoreAfterARise();
            case 1 -> home.configure("planning/A321.csv", TestHome.planningTable(1 + size));
            case 2 -> {
                scaleTheMap(1 - size);
                return List.of("reprocess", "--tail", tail);
            }
            case 3 ->
                home.configure(
                        "job.yaml",
                        "factors: {smoothing: " + (random.nextBoolean() ? "monthly" : "nightly") + ", default-pct: "
                                + random.nextInt(-3, 3) + ", anchors: {A321: {drag-pct: " + random.nextInt(-6, 4)
                                + ", fuel-flow-pct: " + random.nextInt(-6, 4) + "}}}\ndetection: {learning-flights: "
                                + random.nextInt(10, 30) + "}");
            case 4 -> {
                // Work with no flight after it, and a fall that is not the flights'.
                home.configure(
                        "maintenance-events.csv",
                        "tail,date,event,note\n" + tail + "," + EIGHTH + ","
                                + Names.label(MaintenanceEvent.Kind.values()[random.nextInt(8)]) + ",\n");
                home.configure("planning/A321.csv", TestHome.planningTable(1.02 + size));
            }
            case 5 ->
                home.receive(
                        TestHome.flights().subList(random.nextInt(24), 48),
                        tail,
                        random.nextBoolean() ? "FF" : "N1",
                        (float) (1 - size));
            default ->
                home.configure(
                        "fleet.csv",
                        "tail,type,variant\nXA-001,A321,\nXA-002,A321,\nXA-003,A321,\n"
                                .replace(tail + ",A321,", tail + (random.nextBoolean() ? ",A321,x" : ",A21N,")));
        }
        return List.of("run");
    }
}

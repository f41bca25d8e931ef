package dev.dragwatch.recording.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Samples that come in blocks take a fast path wherever they are clean. */
class ChannelReducerTest {
    private static final RecorderMap.Mapping PLAIN = new RecorderMap.Mapping(
            List.of(), List.of(), null, null, null, null, null, null, List.of(), List.of(), null, List.of(), null,
            null);
    private static final Dimension.Unit DEGREES = Dimension.ANGLE.unit("deg").orElseThrow();

    /** A signal that wanders, a heading through north, with spikes, gaps, steps, freezes, zeros and impossible values. */
    private static double[] spoilt(SplittableRandom random, boolean compass) {
        double[] values = new double[200 + random.nextInt(5000)];
        double level = compass ? 350 : -1.5;
        for (int i = 0; i < values.length; i++) {
            level += compass ? 0.4 : 0.05 * random.nextGaussian();
            values[i] = (level + 0.04 * random.nextDouble()) % 360;
        }
        for (int fault = random.nextInt(12); fault > 0; fault--) {
            int from = random.nextInt(values.length);
            int kind = random.nextInt(6);
            double size = random.nextDouble(30);
            for (int i = from, to = Math.min(values.length, from + (1 << random.nextInt(9))); i < to; i++) {
                values[i] = new double[] {Double.NaN, 0, values[from], values[i] + size, 9999, i % 2 * size}[kind];
            }
        }
        return values;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.015625, 0.1, 0.25, 0.5, 1, 1.5, 2, 5, 16})
    void theFastPathGivesWhatTheCarefulOneDoes(double rate) {
        SplittableRandom random = new SplittableRandom(8);
        for (int trial = 0; trial < 40; trial++) {
            Signal signal = trial % 2 == 0 ? Signal.HEADING : Signal.PITCH;
            double[] values = spoilt(random, signal == Signal.HEADING);
            double offset = trial % 3 * 0.3;
            ChannelReducer blocks = new ChannelReducer(signal, PLAIN, DEGREES);
            ChannelReducer singly = new ChannelReducer(signal, PLAIN, DEGREES);
            blocks.expect((int) Math.ceil(values.length / rate));
            blocks.acceptEven(offset, rate, values, values.length);
            IntStream.range(0, values.length).forEach(i -> singly.accept(offset + i / rate, values[i]));

            double[] expected = singly.values(singly.seconds());
            double[] actual = blocks.values(blocks.seconds());

            assertThat(actual).hasSameSizeAs(expected);
            assertThat(SignalMath.count(actual))
                    .as("trial %d", trial)
                    .isEqualTo(SignalMath.count(expected))
                    .isPositive();
            // The two add whole turns to a heading in another order, which rounds otherwise.
            assertThat(IntStream.range(0, expected.length)
                            .filter(i -> Math.abs(Math.IEEEremainder(actual[i] - expected[i], 2 * Math.PI)) > 1e-9))
                    .as("trial %d", trial)
                    .isEmpty();
            assertThat(blocks.validFraction()).isEqualTo(singly.validFraction());
        }
    }

    /** Only a second's extremes show that some of its samples are zeros, since its mean lies between. */
    @Test
    void zerosWithinASecondAreFoundInBlocksToo() {
        SplittableRandom random = new SplittableRandom(9);
        double[] values = IntStream.range(0, 8 * 600)
                .mapToDouble(i -> i >= 8 * 300 + 3 && i < 8 * 320 + 2 ? 0 : -1.5 + 0.04 * random.nextDouble())
                .toArray();
        ChannelReducer blocks = new ChannelReducer(Signal.PITCH, PLAIN, DEGREES);
        blocks.acceptEven(0, 8, values, values.length);

        double[] pitch = blocks.values(600);

        assertThat(IntStream.range(0, 600).filter(i -> Double.isNaN(pitch[i])))
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(300, 320).boxed().toList());
    }
}

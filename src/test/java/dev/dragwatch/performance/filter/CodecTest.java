package dev.dragwatch.performance.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodecTest {
    /** Vectors of none to 200,000 numbers, so that some are larger than a piece of 1 MB. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void aLargeStateComesBackFromItsPiecesAndFromNoFewerOrMore(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<double[]> state = Stream.generate(() -> random.doubles((int) Math.pow(200_000, random.nextDouble()) - 1)
                        .toArray())
                .limit(100)
                .toList();
        List<byte[]> pieces = new ArrayList<>();
        Codec.write(vectors(state), pieces::add);

        List<double[]> back = new ArrayList<>();
        Codec.read(pieces, vectors(back));

        assertThat(Arrays.deepEquals(back.toArray(), state.toArray())).isTrue();
        assertThat(pieces).hasSizeGreaterThan(3).allMatch(piece -> piece.length <= 200_000 * Double.BYTES);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Codec.read(pieces.subList(0, pieces.size() - 1), vectors(back)));
        pieces.add(new byte[1]);
        assertThatIllegalArgumentException().isThrownBy(() -> Codec.read(pieces, vectors(back)));
    }

    private static Consumer<Codec> vectors(List<double[]> state) {
        return codec -> codec.list(state, () -> new double[0], codec::vector);
    }
}

package dev.dragwatch.recording.format.frames;

import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.format.Source;
import java.util.List;

/** Decodes one parameter from subframes that are given in order. It has a sample wherever its least significant part has one. */
final class FrameDecoder {
    private final FrameParameter parameter;
    private final Subframes subframes;
    private final int wordsPerSecond;

    // Each part's latest bits, and their second.
    private final int[] bits;
    private final double[] seconds;

    FrameDecoder(FrameParameter parameter, Subframes subframes, int wordsPerSecond) {
        this.parameter = parameter;
        this.subframes = subframes;
        this.wordsPerSecond = wordsPerSecond;
        bits = new int[parameter.parts().size()];
        seconds = SignalMath.blank(bits.length);
    }

    /** @param second when the subframe begins */
    void decode(int index, double second, Source.Sink sink) {
        List<FrameField> parts = parameter.parts();
        FrameField finest = parts.get(parts.size() - 1);
        int number = subframes.number(index);
        int frame = subframes.frame(index);
        int samples = finest.isIn(number, frame) ? finest.words().size() : 0;
        for (int sample = 0; sample < Math.max(1, samples); sample++) {
            boolean whole = sample < samples;
            for (int i = 0; i < bits.length; i++) {
                FrameField part = parts.get(i);
                if (part.isIn(number, frame)) {
                    bits[i] = part.of(subframes.word(
                            index, part.words().get(sample * part.words().size() / Math.max(1, samples))));
                    seconds[i] = second;
                }
                whole &= second - seconds[i] < part.period();
            }
            if (whole) {
                sink.accept(second + (finest.words().get(sample) - 1.0) / wordsPerSecond, parameter.value(bits));
            }
        }
    }

    /** Its last sample in a subframe, or NaN. */
    double value(int index, double second) {
        double[] value = {Double.NaN};
        decode(index, second, (time, sample) -> value[0] = sample);
        return value[0];
    }
}

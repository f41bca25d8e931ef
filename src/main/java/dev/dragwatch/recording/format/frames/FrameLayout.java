package dev.dragwatch.recording.format.frames;

import dev.dragwatch.input.Require;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A recorder's frame, as far as its map describes it.
 *
 * @param frameCounter needed for what is recorded once in a superframe
 * @param parameters by the names that the map's channels use. A channel's own parts go by its signal's label
 */
public record FrameLayout(
        int wordsPerSecond, @Nullable FrameField frameCounter, Map<String, FrameParameter> parameters) {
    static final int FEWEST_WORDS = 64;
    static final int MOST_WORDS = 2048;

    public FrameLayout {
        Require.that(
                Integer.bitCount(wordsPerSecond) == 1 && wordsPerSecond >= FEWEST_WORDS && wordsPerSecond <= MOST_WORDS,
                "words-per-second must be 64, 128, 256, 512, 1024 or 2048");
        Require.that(
                frameCounter == null
                        || (frameCounter.frames().isEmpty()
                                && frameCounter.width() >= Integer.numberOfTrailingZeros(FrameField.FRAMES)
                                && Collections.max(frameCounter.words()) <= wordsPerSecond),
                "frame-counter must have four bits or more of a word in every frame");
        parameters.forEach((name, parameter) -> parameter.parts().forEach(part -> {
            Require.that(
                    Collections.max(part.words()) <= wordsPerSecond,
                    "frame: '" + name + "' has a word beyond the " + wordsPerSecond + " of a subframe. Correct it");
            Require.that(
                    frameCounter != null || part.frames().isEmpty(),
                    "frame: '" + name + "' has 'frames', which needs a 'frame-counter'. Add it");
        }));
    }
}

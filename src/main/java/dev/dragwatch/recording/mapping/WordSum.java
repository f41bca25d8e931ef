package dev.dragwatch.recording.mapping;

import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.format.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Adds the coarse and the fine words of one value before anything is judged, since neither alone behaves as the signal does. */
final class WordSum {
    private final List<Word> words = new ArrayList<>();

    /** Each second's first sample. */
    private static final class Word implements Source.Sink {
        private final double weight;
        private final Spacings spacings = new Spacings();
        private double[] values = SignalMath.blank(0);
        private int last = -1;

        Word(double weight) {
            this.weight = weight;
        }

        @Override
        public void accept(double seconds, double value) {
            int second = (int) seconds;
            if (seconds >= 0 && second > last && !Double.isNaN(value)) {
                values = second < values.length ? values : SignalMath.resized(values, Math.max(4096, 2 * second));
                values[second] = weight * value;
                spacings.add(second - last, 1);
                last = second;
            }
        }

        double near(int second, int period) {
            for (int away = 0; 2 * away <= period; away++) {
                for (int at : new int[] {second - away, second + away}) {
                    if (at >= 0 && at <= last && !Double.isNaN(values[at])) {
                        return values[at];
                    }
                }
            }
            return Double.NaN;
        }
    }

    /** Another word, whose numbers count {@code weight} times. */
    Source.Sink word(double weight) {
        words.add(new Word(weight));
        return words.get(words.size() - 1);
    }

    /** Sends a sum for each sample of the slowest word, with the nearest of the others. A stale word would tear the sum. */
    void sendTo(Source.Sink sink) {
        int[] periods = words.stream().mapToInt(word -> word.spacings.period()).toArray();
        Word slowest = Collections.max(words, Comparator.comparingInt(word -> word.spacings.period()));
        for (int second = 0; second <= slowest.last; second++) {
            if (!Double.isNaN(slowest.values[second])) {
                double sum = 0;
                for (int i = 0; i < periods.length; i++) {
                    sum += words.get(i).near(second, periods[i]);
                }
                sink.accept(second, sum);
            }
        }
    }
}

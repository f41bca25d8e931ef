package dev.dragwatch.lab.benchmark;

import dev.dragwatch.input.Names;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Signal;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Writes a flight again and again as ARINC 717 words in 16 bits, among a thousand words that nobody needs. */
final class RawDownload {
    static final int WORDS_PER_SECOND = 1024;

    private static final int[] SYNC_WORDS = {0x247, 0x5B8, 0xA47, 0xDB8};
    private static final int CLOCK_WORD = 2;
    private static final int FIRST_WORD = 8;

    private static final double STEP = 1e-5;

    /** A signal in SI, in two words for each of its samples in a second. */
    private record Recorded(Signal signal, String unit, double step, int samples) {}

    private static final List<Recorded> SIGNALS = List.of(
            new Recorded(Signal.PRESSURE_ALTITUDE, "m", 0.1, 1),
            new Recorded(Signal.MACH, "mach", STEP, 1),
            new Recorded(Signal.GROUND_SPEED, "m/s", 0.01, 1),
            new Recorded(Signal.TOTAL_TEMPERATURE, "K", 0.01, 1),
            new Recorded(Signal.GROSS_MASS, "kg", 1, 1),
            new Recorded(Signal.FUEL_FLOW_1, "kg/s", STEP, 1),
            new Recorded(Signal.FUEL_FLOW_2, "kg/s", STEP, 1),
            new Recorded(Signal.N1_1, "fraction", STEP, 1),
            new Recorded(Signal.N1_2, "fraction", STEP, 1),
            new Recorded(Signal.HEADING, "rad", STEP, 1),
            new Recorded(Signal.LATITUDE, "rad", STEP, 1),
            new Recorded(Signal.WIND_SPEED, "m/s", 0.01, 1),
            new Recorded(Signal.WIND_DIRECTION, "rad", STEP, 1),
            new Recorded(Signal.VANE_LEFT, "rad", STEP, 4),
            new Recorded(Signal.VANE_RIGHT, "rad", STEP, 4),
            new Recorded(Signal.PITCH, "rad", STEP, 4),
            new Recorded(Signal.ROLL, "rad", STEP, 4),
            new Recorded(Signal.LONGITUDINAL_ACCELERATION, "m/s2", STEP, 8),
            new Recorded(Signal.NORMAL_ACCELERATION, "m/s2", STEP, 16));

    private RawDownload() {}

    static String map() {
        StringJoiner yaml =
                new StringJoiner("\n", "frame: {words-per-second: " + WORDS_PER_SECOND + "}\nchannels:\n", "\n");
        for (int i = 0; i < 3; i++) {
            yaml.add("  " + Names.label(Signal.CLOCK.get(i)) + ": {parts: [{words: [" + (CLOCK_WORD + i) + "]}]}");
        }
        SIGNALS.forEach(each -> yaml.add(String.format(
                Locale.ROOT,
                "  %s: {unit: %s, scale: %.5f, signed: true, parts: [{words: %s}, {words: %s}]}",
                Names.label(each.signal()),
                each.unit(),
                each.step(),
                Arrays.toString(words(each, 0)),
                Arrays.toString(words(each, 1)))));
        return yaml.toString();
    }

    /** The first flight starts at midnight, and each other 61 minutes after the one before has ended. With a whole hour the clock would repeat, and the reader would skip those words as copies. */
    static void write(Flight flight, int times, OutputStream out) throws IOException {
        ByteBuffer subframe = ByteBuffer.allocate(2 * WORDS_PER_SECOND).order(ByteOrder.LITTLE_ENDIAN);
        new SplittableRandom(1).nextBytes(subframe.array());

        for (int count = 0; count < times * flight.seconds(); count++) {
            LocalTime clock = LocalTime.MIDNIGHT.plusSeconds(count).plusMinutes(61L * (count / flight.seconds()));
            put(subframe, 1, SYNC_WORDS[count % SYNC_WORDS.length]);
            put(subframe, CLOCK_WORD, clock.getHour());
            put(subframe, CLOCK_WORD + 1, clock.getMinute());
            put(subframe, CLOCK_WORD + 2, clock.getSecond());
            for (Recorded each : SIGNALS) {
                int steps = (int) Math.round(flight.get(each.signal())[count % flight.seconds()] / each.step());
                for (int word : words(each, 0)) {
                    put(subframe, word, steps >> 12);
                    put(subframe, word + 1, steps);
                }
            }
            out.write(subframe.array());
        }
    }

    private static int[] words(Recorded recorded, int part) {
        int first = FIRST_WORD + 2 * SIGNALS.indexOf(recorded) + part;
        return IntStream.range(0, recorded.samples())
                .map(sample -> first + sample * WORDS_PER_SECOND / recorded.samples())
                .toArray();
    }

    private static void put(ByteBuffer subframe, int word, int value) {
        subframe.putShort(2 * (word - 1), (short) (value & 0xFFF));
    }
}

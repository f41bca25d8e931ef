package dev.dragwatch.recording;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Encodes the test flight as ARINC 717 words, with none of the reader's code. */
public final class TestFrames {
    static final int RATE = 64;
    private static final int[] SYNC = {0x247, 0x5B8, 0xA47, 0xDB8};

    /** The altitude's two parts overlap by a bit, the weight comes once in a superframe, and the clock is BCD. */
    public static final String MAP = """
            frame:
              words-per-second: 64
              frame-counter: {words: [2], subframes: [2], bits: [5, 12]}
            channels:
              pressure-altitude: {unit: ft, signed: true, parts: [{words: [3], bits: [1, 6]}, {words: [4], overlap: 1}]}
              mach: {scale: 0.00025, parts: [{words: [5]}]}
              ground-speed: {unit: kt, scale: 0.25, parts: [{words: [6]}]}
              total-temperature: {unit: degC, scale: 0.25, signed: true, parts: [{words: [7], subframes: [1, 3], bits: [3, 12]}]}
              gross-mass: {unit: lb, scale: 40, parts: [{words: [8], subframes: [1], frames: [3], bits: [1, 2]}, {words: [8], subframes: [4], frames: [3]}]}
              fuel-flow-1: {unit: lb/h, scale: 4, parts: [{words: [9]}]}
              fuel-flow-2: {unit: lb/h, scale: 4, parts: [{words: [10]}]}
              pitch: {unit: deg, scale: 0.044, signed: true, parts: [{words: [11, 43]}]}
              roll: {unit: deg, scale: 0.1, signed: true, parts: [{words: [12]}]}
              heading: {unit: deg, scale: 0.1, parts: [{words: [13]}]}
              wind-speed: {unit: kt, parts: [{words: [14]}]}
              wind-direction: {unit: deg, scale: 0.1, parts: [{words: [15]}]}
              latitude: {unit: deg, scale: 0.1, parts: [{words: [16]}]}
              n1-1: {unit: "%", scale: 0.0625, parts: [{words: [17]}]}
              n1-2: {unit: "%", scale: 0.0625, parts: [{words: [18]}]}
              longitudinal-acceleration: {unit: g, scale: 0.0005, signed: true, parts: [{words: [24, 32, 40, 48, 56, 64]}]}
              normal-acceleration: {unit: g, scale: 0.002, signed: true, parts: [{words: [23, 31, 39, 47, 55, 63]}]}
            """;

    public static final String CLOCK = """
              utc-hour: {bcd: true, parts: [{words: [20], subframes: [1], bits: [1, 6]}]}
              utc-minute: {bcd: true, parts: [{words: [20], subframes: [2], bits: [1, 7]}]}
              utc-second: {bcd: true, parts: [{words: [20], subframes: [3], bits: [5, 7]}, {words: [20], subframes: [3], bits: [1, 4]}]}
            """;

    static final String DATE = """
              utc-day: {parts: [{words: [20], subframes: [4], bits: [1, 5]}]}
              utc-month: {parts: [{words: [20], subframes: [4], bits: [6, 9]}]}
            """;

    public enum Packing {
        LITTLE_ENDIAN,
        BIG_ENDIAN,
        PACKED
    }

    private TestFrames() {}

    /** Each subframe's words. The spare ones are noise. */
    public static List<int[]> subframes(TestFlight flight, Instant start, SplittableRandom random) {
        List<int[]> all = new ArrayList<>();
        for (int second = 0; second < TestFlight.SECONDS; second++) {
            int[] words = random.ints(RATE + 1, 0, 4096).toArray();
            double t = second;
            LocalDateTime clock = LocalDateTime.ofInstant(start.plusSeconds(second), ZoneOffset.UTC);
            int feet = count(flight, "ALT_STD", t, 1);
            int weight = count(flight, "GW", t - t % 64, 40);
            words[1] = SYNC[second % 4];
            words[2] = second % 4 == 1 ? (second / 4 + 13) << 4 : words[2];
            words[3] = feet >> 11;
            words[4] = feet;
            words[5] = count(flight, "MACH", t, 0.00025);
            words[6] = count(flight, "GS", t, 0.25);
            words[7] = second % 2 == 0 ? count(flight, "TAT", t, 0.25) << 2 : words[7];
            words[8] = (second / 4 + 13) % 16 != 3 ? words[8] : second % 4 == 0 ? weight >> 12 : weight;
            words[9] = count(flight, "FF1", t, 4);
            words[10] = count(flight, "FF2", t, 4);
            words[11] = count(flight, "PITCH", t, 0.044);
            words[43] = count(flight, "PITCH", t + 0.5, 0.044);
            words[12] = count(flight, "ROLL", t, 0.1);
            words[13] = count(flight, "HEADING", t, 0.1);
            words[14] = count(flight, "WIN_SPD", t, 1);
            words[15] = count(flight, "WIN_DIR", t, 0.1);
            words[16] = count(flight, "LATP", t, 0.1);
            words[17] = count(flight, "N1_1", t, 0.0625);
            words[18] = count(flight, "N1_2", t, 0.0625);
            for (int word = 24; word <= RATE; word += 8) {
                words[word] = count(flight, "LONG", t + (word - 1.0) / RATE, 0.0005);
                words[word - 1] = count(flight, "VRTG", t + (word - 2.0) / RATE, 0.002);
            }
            int part = new int[] {clock.getHour(), clock.getMinute(), clock.getSecond(), 0}[second % 4];
            words[20] =
                    second % 4 == 3 ? clock.getMonthValue() << 5 | clock.getDayOfMonth() : part / 10 << 4 | part % 10;
            all.add(Arrays.stream(words, 1, RATE + 1).map(word -> word & 0xFFF).toArray());
        }
        return all;
    }

    /** With a header, and noise in the top four bits. After each subframe in {@code slips}, so many stray bits follow. */
    public static byte[] bytes(
            List<int[]> subframes, Packing packing, Map<Integer, Integer> slips, SplittableRandom random) {
        BitSet bits = new BitSet();
        int length = 0;
        for (int i = 0; i < subframes.size(); i++) {
            for (int word : subframes.get(i)) {
                for (int bit = 0; bit < 12; bit++) {
                    bits.set(length++, (word >> bit & 1) == 1);
                }
            }
            length += slips.getOrDefault(i, 0);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(("Recorder 7, download " + "-".repeat(random.nextInt(500))).getBytes(StandardCharsets.US_ASCII));
        int size = packing == Packing.PACKED ? 8 : 12;
        for (int at = packing == Packing.PACKED ? -random.nextInt(8) : 0; at < length; at += size) {
            int cell = random.nextInt(16) << 12;
            for (int bit = Math.max(0, -at); bit < size; bit++) {
                cell |= bits.get(at + bit) ? 1 << bit : 0;
            }
            out.write(packing == Packing.BIG_ENDIAN ? cell >> 8 : cell);
            if (packing != Packing.PACKED) {
                out.write(packing == Packing.BIG_ENDIAN ? cell : cell >> 8);
            }
        }
        return out.toByteArray();
    }

    private static int count(TestFlight flight, String name, double second, double step) {
        TestFlight.Channel channel = flight.channel(name);
        return (int) Math.round(channel.values()[(int) (second * channel.rateHz())] / step);
    }
}

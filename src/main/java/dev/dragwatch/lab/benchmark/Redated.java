package dev.dragwatch.lab.benchmark;

import io.jhdf.checksum.ChecksumUtils;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Copies a simulated recording to a later date, which takes a hundredth of the time of flying it again. */
final class Redated {
    private static final Pattern START = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\dZ");

    /** An HDF5 object header starts with this, a version and flags, whose low bits size the length that follows. */
    private static final String HEADER = "OHDR";

    private Redated() {}

    /** Changes the {@code start_time} attribute in place, and mends the checksum of the header that holds it. */
    static void copy(Path source, Path target, int days) throws IOException {
        byte[] bytes = Files.readAllBytes(source);
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        MatchResult start = START.matcher(text).results().findFirst().orElseThrow();
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        file.put(
                start.start(),
                Instant.parse(start.group())
                        .plus(Duration.ofDays(days))
                        .toString()
                        .getBytes(StandardCharsets.ISO_8859_1));
        int header = text.lastIndexOf(HEADER, start.start());
        int lengthAt = header + HEADER.length() + 2;
        int lengthBytes = 1 << (bytes[lengthAt - 1] & 3);
        int end = lengthAt
                + lengthBytes
                + (lengthBytes >= 4 ? file.getInt(lengthAt) : file.getInt(lengthAt) & ((1 << (8 * lengthBytes)) - 1));
        file.putInt(end, ChecksumUtils.checksum(Arrays.copyOfRange(bytes, header, end)));
        Files.write(target, bytes);
    }
}

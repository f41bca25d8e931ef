package dev.dragwatch.lab.benchmark;

import dev.dragwatch.aero.Units;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Signal;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a flight as a full export would: 16 rows a second, among hundreds of bytes of channels that nobody needs. */
final class WideCsv {
    private static final int ROWS_PER_SECOND = 16;
    private static final String OTHER_VALUE = ",1234.567";

    /** A code of the paper's recorder, and its unit in SI. */
    private record Code(String code, Signal signal, double unit, double zero) {}

    private static final List<Code> COLUMNS = List.of(
            new Code("ALT_STD", Signal.PRESSURE_ALTITUDE, Units.FOOT, 0),
            new Code("MACH", Signal.MACH, 1, 0),
            new Code("SAT", Signal.STATIC_TEMPERATURE, 1, Units.ZERO_CELSIUS),
            new Code("GS", Signal.GROUND_SPEED, Units.KNOT, 0),
            new Code("GW", Signal.GROSS_MASS, Units.POUND, 0),
            new Code("LONG", Signal.LONGITUDINAL_ACCELERATION, Units.G, 0),
            new Code("VRTG", Signal.NORMAL_ACCELERATION, Units.G, 0),
            new Code("PITCH", Signal.PITCH, Units.DEGREE, 0),
            new Code("ROLL", Signal.ROLL, Units.DEGREE, 0),
            new Code("FF1", Signal.FUEL_FLOW_1, Units.POUND / Units.HOUR, 0),
            new Code("FF2", Signal.FUEL_FLOW_2, Units.POUND / Units.HOUR, 0),
            new Code("N1_1", Signal.N1_1, 0.01, 0),
            new Code("N1_2", Signal.N1_2, 0.01, 0));

    private WideCsv() {}

    /** Writes at least {@code bytes}. */
    static void write(Flight flight, Path file, long bytes) throws IOException {
        int others = (int) (bytes / ROWS_PER_SECOND / flight.seconds()
                        - values(flight, flight.seconds() / 2).length())
                / OTHER_VALUE.length();
        String rest = OTHER_VALUE.repeat(Math.max(0, others)) + "\n";
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write(Stream.concat(
                            COLUMNS.stream().map(Code::code),
                            IntStream.range(0, others).mapToObj(i -> "OTHER_" + i))
                    .collect(Collectors.joining(",", "time,", "\n")));
            for (int second = 0; second < flight.seconds(); second++) {
                String values = values(flight, second);
                for (int row = 0; row < ROWS_PER_SECOND; row++) {
                    out.write((second + (double) row / ROWS_PER_SECOND) + values + rest);
                }
            }
        }
    }

    private static String values(Flight flight, int second) {
        StringBuilder line = new StringBuilder();
        for (Code column : COLUMNS) {
            double value = (flight.get(column.signal())[second] - column.zero()) / column.unit();
            line.append(',').append(Double.isNaN(value) ? "" : Float.toString((float) value));
        }
        return line.toString();
    }
}

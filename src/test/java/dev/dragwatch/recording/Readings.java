package dev.dragwatch.recording;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.estimation.FlightResult;
import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.estimation.Flights;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.recording.mapping.RecorderMaps;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads and analyses test flights with the default settings. */
public final class Readings {
    public static final Fleet FLEET = new Fleet(Stream.concat(
                    Stream.of(
                            aircraft("XA-001", "A321", null),
                            aircraft("652", "RJ1H", 31_000.0),
                            aircraft("666", "RJ1H", 31_000.0)),
                    IntStream.rangeClosed(1, 5).mapToObj(i -> aircraft("XJ-00" + i, "B737", null)))
            .toList());
    static final RecorderMaps MAPS = RecorderMaps.builtIn();
    public static final FlightReader READER = new FlightReader(RecordingSettings.DEFAULTS, MAPS, FLEET);

    private Readings() {}

    static Aircraft aircraft(String tail, String type, Double zeroFuelMassKg) {
        return new Aircraft(tail, type, Types.ALL.find(type).orElseThrow(), zeroFuelMassKg, null);
    }

    public static Reading read(Path file) {
        return only(READER.read(file, file.getFileName().toString()));
    }

    public static Reading only(List<Reading> flights) {
        assertThat(flights).hasSize(1);
        return flights.get(0);
    }

    static FlightResult result(Reading reading) {
        return Flights.ANALYSER.result(reading);
    }

    static double deviationPct(Reading reading) {
        FlightResult result = result(reading);
        assertThat(result.status()).as(result.reason()).isEqualTo(FlightStatus.ACCEPTED);
        return 100 * result.cruise().fuelDeviation();
    }

    private static final class Types {
        static final AircraftTypes ALL = AircraftTypes.builtIn();
    }
}

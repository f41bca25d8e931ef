package dev.dragwatch.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.recording.FlightReader;
import dev.dragwatch.recording.Reading;
import dev.dragwatch.recording.RecordingSettings;
import dev.dragwatch.recording.mapping.RecorderMaps;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Reads and analyses recordings with the default settings. */
public final class Flights {
    private Flights() {}

    public static AircraftType type(String designator) {
        return AircraftTypes.builtIn().find(designator).orElseThrow();
    }

    public static Aircraft aircraft(String tail, String designator, Double zeroFuelMass) {
        return new Aircraft(tail, designator, type(designator), zeroFuelMass, null);
    }

    public static FlightReader reader(List<Aircraft> fleet) {
        return new FlightReader(RecordingSettings.DEFAULTS, RecorderMaps.builtIn(), new Fleet(fleet));
    }

    public static Reading read(FlightReader reader, Path file) {
        Reading reading = reader.read(file, file.getFileName().toString());
        assertThat(reading.rejection()).as(file.toString()).isNull();
        return reading;
    }

    public static FlightAnalysis analyse(Reading reading) {
        return FlightAnalyser.DEFAULTS.analyse(
                reading.flight(), reading.aircraft().type());
    }

    public static List<Aircraft> jsbsimFleet() {
        return IntStream.rangeClosed(1, 5)
                .mapToObj(i -> aircraft("XJ-00" + i, "B737", null))
                .toList();
    }
}

package dev.dragwatch.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.cruise.CruiseLimits;
import dev.dragwatch.estimation.measurement.SensorSummary;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.FlightReader;
import dev.dragwatch.recording.Reading;
import dev.dragwatch.recording.Readings;
import dev.dragwatch.recording.RecordingSettings;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.mapping.RecorderMaps;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads and analyses recordings with the default settings. */
public final class Flights {
    public static final FlightAnalyser ANALYSER = new FlightAnalyser(CruiseLimits.DEFAULTS, EstimatorSettings.DEFAULTS);
    public static final SensorSummary NO_SENSORS =
            new SensorSummary(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    private Flights() {}

    /** A copy with one signal replaced. */
    static Flight with(Flight flight, Signal signal, double[] values) {
        return new Flight(
                flight.seconds(),
                Stream.of(Signal.values())
                        .filter(flight::has)
                        .collect(Collectors.toMap(each -> each, each -> each == signal ? values : flight.get(each))));
    }

    static Flight without(Flight flight, Signal... lacking) {
        return new Flight(
                flight.seconds(),
                Stream.of(Signal.values())
                        .filter(each -> flight.has(each) && !List.of(lacking).contains(each))
                        .collect(Collectors.toMap(each -> each, flight::get)));
    }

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
        Reading reading = Readings.only(reader.read(file, file.getFileName().toString()));
        assertThat(reading.rejection()).as(file.toString()).isNull();
        return reading;
    }

    public static FlightAnalysis analyse(Reading reading) {
        return ANALYSER.analyse(reading.flight(), reading.aircraft().type());
    }

    public static List<Aircraft> jsbsimFleet() {
        return IntStream.rangeClosed(1, 5)
                .mapToObj(i -> aircraft("XJ-00" + i, "B737", null))
                .toList();
    }
}

package dev.dragwatch.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.dragwatch.Recordings;
import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.aero.Units;
import dev.dragwatch.estimation.FlightResult;
import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.fleet.FleetFile;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.TextSettings;
import dev.dragwatch.recording.mapping.RecorderMaps;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The third-party flights, against the tables that come with them. */
class SharedRecordingsTest {
    @Test
    void everyAwkwardFileEndsAsExpected() throws IOException {
        double clean = Readings.deviationPct(Readings.read(Recordings.path("awkward/XA-001_20260101T2335_clean.h5")));
        List<Map<String, String>> cases = Recordings.table("awkward/expected.csv");
        assertThat(cases).hasSize(15);
        for (Map<String, String> row : cases) {
            String file = row.get("file");
            FlightResult result = Readings.result(Readings.read(Recordings.path("awkward/" + file)));
            assertThat(Names.label(result.status()))
                    .as(file + ": " + result.reason())
                    .isEqualTo(row.get("status"));
            assertThat(result.reason()).as(file).contains(row.get("reason_names"));
            if (result.cruise() != null) {
                // The tolerance is the one that the collection's README sets.
                assertThat(100 * result.cruise().fuelDeviation()).as(file).isCloseTo(clean, within(0.3));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"field/", "flying/"})
    void everyExportAndUnusualFlightGivesItsValueOrItsReason(String folder) throws IOException {
        Path root = Recordings.path(folder);
        RecorderMaps maps = RecorderMaps.load(root.resolve("recorders"));
        FlightReader reader = new FlightReader(
                RecordingSettings.DEFAULTS,
                maps,
                FleetFile.read(
                        root.resolve("fleet.csv"),
                        AircraftTypes.builtIn(),
                        maps.names(),
                        TextSettings.DEFAULTS,
                        wrong -> {}));
        SoftAssertions rows = new SoftAssertions();
        for (Map<String, String> row : Recordings.table(folder + "expected.csv")) {
            String file = row.get("file");
            String same = row.get("same_value_as");
            String reason = row.getOrDefault("or_refused_with_reason_matching", row.get("or_reason_or_note_matching"));
            Reading reading = Readings.only(reader.read(root.resolve(file), file));
            FlightResult result = Readings.result(reading);
            if (result.cruise() == null) {
                rows.assertThat(result.reason()).as(file).containsPattern(reason.isEmpty() ? "^$" : "(?i)" + reason);
            } else if (same.isEmpty()) {
                Instant then = Instant.parse("2026-06-01T00:00:00Z");
                rows.assertThat(DoubtfulStart.inTheFuture(reading.start(), then, then)
                                .toString())
                        .as(file)
                        .containsPattern(reason);
            } else {
                Reading clean = same.startsWith("..")
                        ? Readings.read(root.resolve(same))
                        : Readings.only(reader.read(root.resolve(same), same));
                rows.assertThat(100 * result.cruise().fuelDeviation())
                        .as(file)
                        .isCloseTo(Readings.deviationPct(clean), within(0.3));
            }
        }
        rows.assertAll();
    }

    @Test
    void theRawDownloadGivesItsTwoFlights() {
        Path raw = Recordings.path("raw");
        String name = "XA-001_20260105T0800.dat";

        List<Reading> flights = new FlightReader(RecordingSettings.DEFAULTS, RecorderMaps.load(raw), Readings.FLEET)
                .read(raw.resolve(name), name);

        assertThat(flights).zipSatisfy(List.of("20260105T0800", "20260105T1230"), (flight, start) -> {
            Reading source = Readings.only(
                    Readings.READER.read(raw.resolve("source_" + start + ".h5"), "XA-001_" + start + ".h5"));
            assertThat(Readings.deviationPct(flight)).isCloseTo(Readings.deviationPct(source), within(0.3));
            assertThat(flight.start()).isCloseTo(source.start(), within(10, ChronoUnit.MINUTES));
        });
    }

    @Test
    void theNasaParquetFileGivesTheValueOfItsCsv() {
        assertThat(Readings.deviationPct(Readings.read(Recordings.path("field/652200111151348.parquet"))))
                .isCloseTo(
                        Readings.deviationPct(Readings.read(Recordings.path("dashlink/652200111151348.csv.gz"))),
                        within(0.1));
    }

    @Test
    void thePolarisSpecimenIsReadWithoutItsWildWeightsAndIsTooShortToCruise() {
        Reading reading = Readings.only(
                Readings.READER.read(Recordings.path("polaris/Specimen_Flight.hdf5"), "XJ-001/Specimen_Flight.hdf5"));
        assertThat(Readings.result(reading).status()).isEqualTo(FlightStatus.NO_CRUISE);
        assertThat(reading.start()).isEqualTo(Instant.ofEpochSecond(1_356_894_546));
        // h5dump shows 46,375 to 47,718 kg, and then 148,597 three times.
        assertThat(Arrays.stream(reading.flight().get(Signal.GROSS_MASS)).filter(Double::isFinite))
                .hasSizeGreaterThan(2200)
                .allMatch(mass -> mass > 46_375 && mass < 47_718);
    }

    @Test
    void thePolarisFileWithoutWeightAndFuelFlowSaysSo() {
        assertThat(Readings.READER
                        .read(Recordings.path("polaris/flight_data_v3.hdf5"), "XJ-001/flight.hdf5")
                        .get(0)
                        .rejection())
                .contains("No weight", "No fuel flow");
    }

    @Test
    void noJsbsimFlightIsRefusedOrRepairedAndEachHasItsTrueMass() throws IOException {
        List<Map<String, String>> truth = Recordings.table("jsbsim-737/truth.csv");
        assertThat(truth).hasSize(200);
        for (Map<String, String> row : truth) {
            Reading reading = Readings.read(Recordings.path("jsbsim-737/flights/" + row.get("file")));
            assertThat(reading.rejection()).as(row.get("file")).isNull();
            assertThat(reading.notes()).as(row.get("file")).isEmpty();
            assertThat(reading.tail()).isEqualTo(row.get("tail"));
            // Four times the weight error of 0.5 % that was added.
            assertThat(reading.flight().get(Signal.GROSS_MASS)[240])
                    .isCloseTo(Double.parseDouble(row.get("mass_kg")), withinPercentage(2));
        }
    }

    @Test
    void noNasaFlightIsRefusedAndTheirDropoutsAreGone() throws IOException {
        for (Map<String, String> row : Recordings.table("dashlink/expected.csv")) {
            String file = row.get("file");
            Reading reading = Readings.read(Recordings.path("dashlink/" + file));
            assertThat(reading.rejection()).as(file).isNull();
            assertThat(reading.recorder()).isEqualTo("dashlink");
            assertThat(reading.massRecorded()).isFalse();
            assertThat(reading.tail() + reading.start().toString().replaceAll("\\D", ""))
                    .isEqualTo(file.substring(0, 15) + "00");
            // One dropout of -3.375 g among a second's eight samples would pull its mean below 0.5 g.
            assertThat(Arrays.stream(reading.flight().get(Signal.NORMAL_ACCELERATION))
                            .filter(Double::isFinite)
                            .min()
                            .orElseThrow())
                    .as(file)
                    .isGreaterThan(0.6 * Units.G);
        }
    }
}

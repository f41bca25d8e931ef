package dev.dragwatch.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.aero.FlightLevels;
import dev.dragwatch.aero.Units;
import dev.dragwatch.estimation.FlightResult;
import dev.dragwatch.estimation.FlightStatus;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What aircraft and their crews rightly do, and a simple reader takes for a fault. */
class ModernAircraftTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"FLAPS, 0, 1.5", "FLAPS, 0, 1", "FLAPS, 0.8, 2.6", "SPEED_BRAKE, 2.3, 2.3", "SPEED_BRAKE, 4, 4.2"})
    void aSurfaceMayRestOffZero(String channel, double low, double cruise) {
        Reading reading =
                read(new TestFlight().with(channel, "deg", i -> i < 60 ? 15 : i > 900 && i < 1900 ? cruise : low));

        assertThat(Readings.result(reading).cruise()).isEqualTo(clean().cruise());
        assertThat(reading.flight().get(channel.equals("FLAPS") ? Signal.FLAPS : Signal.SPEED_BRAKE)[30])
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"FLAPS, 5, 5", "FLAPS, 0, 1", "SPEED_BRAKE, 0, 3", "SPEED_BRAKE, 2.3, 10"})
    void oneThatIsOutOrIsOnlyOnAndOffIsStillNotCruise(String channel, double low, double cruise) {
        Reading reading = read(new TestFlight().with(channel, "deg", i -> i > 700 && i < 2000 ? cruise : low));

        assertThat(Readings.result(reading).status()).isEqualTo(FlightStatus.NO_CRUISE);
    }

    @Test
    void fuelThatIsJettisonedIsNoWrongUnitAndNoFaultOfAMeter() {
        // Twelve tonnes, from the climb into the cruise.
        Reading reading = read(new TestFlight().change("GW", (t, x) -> x + 44 * Math.max(0, Math.min(600, 1100 - t))));

        assertThat(reading.notes()).anyMatch(note -> note.matches("About 1[12]\\d{3} kg of fuel are jettisoned.*"));
        // A third of one flight's scatter, for a cruise that is a quarter shorter.
        assertThat(Readings.deviationPct(reading))
                .isCloseTo(100 * clean().cruise().fuelDeviation(), within(0.3));
        assertThat(Readings.result(reading).cruise().sensors().fuelMismatch()).isCloseTo(0, within(0.05));
    }

    @Test
    void aTestSetOnThePitotsIsNoFlightButDeadMetersStillAre() {
        FlightResult test = Readings.result(read(new TestFlight()
                .change("GS|FF.|N1_.", (t, x) -> 0)
                .change("TAT", (t, x) -> 15)
                .change("GW", (t, x) -> 120_000)));

        assertThat(test.status()).isEqualTo(FlightStatus.NO_CRUISE);
        assertThat(test.reason()).contains("on the ground");
        assertThat(test.notes()).anyMatch(note -> note.contains("ground test"));
        assertThat(read(new TestFlight().change("GS|FF.|N1_.", (t, x) -> 0)).rejection())
                .contains("fuel flow");
    }

    @Test
    void threeEnginedTypesHaveThree() {
        assertThat(AircraftTypes.builtIn().find("B722").orElseThrow().engines()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "35000, true",
        "34960, true",
        "35300, false",
        "35833, false",
        "34100, true",
        "33136, true",
        "34777, true",
        "36500, false"
    })
    void flightLevelsAreInFeetOrMetres(double feet, boolean level) {
        assertThat(FlightLevels.isAny(feet * Units.FOOT)).isEqualTo(level);
    }

    private FlightResult clean() {
        return Readings.result(read(new TestFlight()));
    }

    private Reading read(TestFlight flight) {
        return Readings.read(flight.hdf5(folder));
    }
}

package dev.dragwatch.aero;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BookModelTest {
    /** No jet airliner cruises at a lift over drag outside these. */
    @Test
    void everyBuiltInJetCruisesLikeAnAirliner() {
        AircraftTypes types = AircraftTypes.builtIn();
        assertThat(types.designators())
                .filteredOn(designator -> !types.find(designator).orElseThrow().hasPropellers())
                .hasSize(68)
                .contains("A20N", "B38M", "A359")
                .allSatisfy(designator -> {
                    AircraftType type = types.find(designator).orElseThrow();
                    double mass = 0.85 * type.maxTakeoffMassKg();
                    Air air = new Air(
                            mass * Units.G / (0.45 * type.wingAreaM2() * 0.7 * type.designMach() * type.designMach()),
                            220,
                            type.designMach());
                    assertThat(mass * Units.G / BookModel.of(type).drag(air, mass))
                            .as(designator)
                            .isBetween(10.0, 23.0);
                });
    }

    // From a separate coding of the equations. Each tolerance is half of the last printed digit. Fuel flow
    // also inherits the rounding of the types' eta1, which is half a unit in the fourth decimal of about 0.3.
    @ParameterizedTest
    @CsvSource({
        "A320,62500,350,0.78,0.493,0.0299,2286",
        "A321,75600,350,0.78,0.597,0.0360,2880",
        "B738,67200,350,0.78,0.521,0.0306,2563",
        "B77W,298800,350,0.84,0.582,0.0292,8682",
        "B789,215900,350,0.85,0.466,0.0224,5578",
        "RJ1H,37600,290,0.70,0.442,0.0332,2190"
    })
    void givesTheCheckValues(String type, double mass, int level, double mach, double cl, double cd, double fuelKgH) {
        BookModel book = BookModel.of(AircraftTypes.builtIn().find(type).orElseThrow());
        double altitude = level * 100 * Units.FOOT;
        Air air = Air.at(altitude, Atmosphere.standardTemperature(altitude), mach);

        assertThat(book.liftCoefficient(air, mass)).isCloseTo(cl, within(0.0005));
        assertThat(book.dragCoefficient(air, book.liftCoefficient(air, mass))).isCloseTo(cd, within(0.00005));
        assertThat(book.fuelFlow(air, mass) * Units.HOUR).isCloseTo(fuelKgH, within(0.5 + fuelKgH * 0.00005 / 0.3));
    }

    // The standard atmosphere's table, printed to 1 Pa.
    @ParameterizedTest
    @CsvSource({"0,101325", "5000,54020", "11000,22632", "15000,12045"})
    void pressureFollowsTheStandardAtmosphere(double altitude, double pressure) {
        assertThat(Atmosphere.pressure(altitude)).isCloseTo(pressure, within(1.0));
    }

    @Test
    void anAirlinesFileChangesOnlyTheKeysItHas(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a320.yaml"), "max-takeoff-mass-kg: 78000\n");

        AircraftType type = AircraftTypes.load(folder).find("A320").orElseThrow();

        assertThat(type.maxTakeoffMassKg()).isEqualTo(78_000);
        assertThat(type.wingAreaM2()).isEqualTo(122.4);
    }

    // ATR publishes these for a standard day, at 95 % of the take-off mass. It names no level, and a book is good to 5
    // %.
    @ParameterizedTest
    @CsvSource({"AT45,300,811", "AT46,300,811", "AT75,275,762", "AT76,275,762"})
    void aTurbopropBurnsWhatItsMakerPublishes(String designator, double knots, double fuelKgH) {
        AircraftType type = AircraftTypes.builtIn().find(designator).orElseThrow();
        double altitude = 16_000 * Units.FOOT;
        double temperature = Atmosphere.standardTemperature(altitude);
        Air air = Air.at(altitude, temperature, knots * Units.KNOT / Math.sqrt(1.4 * 287.05 * temperature));

        assertThat(BookModel.of(type).fuelFlow(air, 0.95 * type.maxTakeoffMassKg()) * Units.HOUR)
                .isCloseTo(fuelKgH, within(0.05 * fuelKgH));
    }

    @ParameterizedTest
    @CsvSource({
        "AT72,like: AT75",
        "DH8C,like: AT45",
        "A3211,like: A321",
        "SF34,of its own class",
        "D328,of its own class"
    })
    void anUnknownTypeIsLikenedOnlyToItsOwnFamily(String designator, String advice) {
        assertThat(AircraftTypes.builtIn().unknown(designator)).contains(advice);
    }
}

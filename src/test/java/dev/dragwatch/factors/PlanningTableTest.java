package dev.dragwatch.factors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.BookModel;
import dev.dragwatch.aero.Units;
import dev.dragwatch.cruise.Wind;
import dev.dragwatch.estimation.CruiseSummary;
import dev.dragwatch.estimation.Flights;
import dev.dragwatch.estimation.Witnesses;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.TextSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanningTableTest {
    private static final AircraftType TYPE =
            AircraftTypes.builtIn().find("A321").orElseThrow();
    private static final BookModel BOOK = new BookModel(TYPE);
    private static final String HEADER = "mass_kg,altitude_ft,mach,isa_deviation_k,fuel_flow_kg_h";

    @TempDir
    Path folder;

    /** A model that is not the book: 3 % over it at 70 t, and 1 % more for each 10 t. In kg/h. */
    private static double model(double mass, double feet, double mach, double isa) {
        return BOOK.fuelFlow(air(feet, mach, isa), mass) * 3600 * (1.03 + (mass - 70_000) / 1e6);
    }

    private static Air air(double feet, double mach, double isa) {
        return Air.at(feet * Units.FOOT, Atmosphere.standardTemperature(feet * Units.FOOT) + isa, mach);
    }

    private static double flow(PlanningTable table, double mass, double feet, double mach, double isa) {
        return flow(table, mass, feet, mach, isa, Units.G);
    }

    private static double flow(PlanningTable table, double mass, double feet, double mach, double isa, double gravity) {
        return 3600
                * table.fuelFlow(new CruiseSummary(
                        600,
                        feet * Units.FOOT,
                        mach,
                        air(feet, mach, isa).temperature(),
                        mass,
                        0.5,
                        0.03,
                        0.7,
                        0,
                        List.of(),
                        Flights.NO_SENSORS,
                        new Witnesses(gravity, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Wind.UNKNOWN, null)));
    }

    /** With a row missing within it, and dashes where the aircraft is too heavy. */
    private PlanningTable table(String header, double unit, String level) throws IOException {
        StringBuilder text = new StringBuilder(header + "\n");
        for (int mass = 60_000; mass <= 80_000; mass += 10_000) {
            for (int hundreds = 310; hundreds <= 370; hundreds += 20) {
                for (double mach : new double[] {0.76, 0.8}) {
                    for (int isa = -10; isa <= 10 && !(mass == 70_000 && hundreds == 330); isa += 20) {
                        String flow = mass == 80_000 && hundreds == 370
                                ? "-"
                                : String.valueOf(Math.round(model(mass, 100 * hundreds, mach, isa) / unit));
                        text.append(Math.round(mass / unit) + "," + level.replace("#", String.valueOf(hundreds)) + ","
                                + mach + "," + isa + "," + flow + "\n");
                    }
                }
            }
        }
        return PlanningFiles.read(Files.writeString(folder.resolve("A321.csv"), text), TYPE, TextSettings.DEFAULTS);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                HEADER + "|1|#00",
                HEADER + "|1|FL#",
                "mass_lb,flight_level,mach,isa_deviation_k,fuel_flow_lb_h|0.45359237|#"
            })
    void aTableWithHolesIsInterpolatedAndNeverExtrapolated(String header, double unit, String level)
            throws IOException {
        PlanningTable table = table(header, unit, level);
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 100; i++) {
            double[] at = {
                random.nextDouble(60_010, 79_990),
                random.nextDouble(31_000, 35_000),
                random.nextDouble(0.76, 0.8),
                random.nextDouble(-10, 10)
            };
            // The rows are rounded to 0.02 %.
            assertThat(flow(table, at[0], at[1], at[2], at[3]))
                    .isCloseTo(model(at[0], at[1], at[2], at[3]), withinPercentage(0.05));
        }
        assertThat(List.of(
                        flow(table, 59_000, 33_000, 0.78, 0),
                        flow(table, 75_000, 36_000, 0.78, 0),
                        flow(table, 65_000, 30_000, 0.78, 0),
                        flow(table, 65_000, 33_000, 0.81, 0),
                        flow(table, 65_000, 33_000, 0.78, 12)))
                .allMatch(value -> value.isNaN());
    }

    @Test
    void aTableIsReadAtTheWeightThatWasFlown() throws IOException {
        // The rows are rounded to 0.02 %, and 1 % of weight is about 0.8 % of fuel.
        assertThat(flow(table(HEADER, 1, "#00"), 70_000, 33_000, 0.78, 0, 0.99 * Units.G))
                .isCloseTo(model(69_300, 33_000, 0.78, 0), withinPercentage(0.05));
    }

    @Test
    void poundsUnderKilogramsAreRefused() {
        assertThatThrownBy(() -> table(HEADER, Units.POUND, "#00"))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining("A321.csv, line 2")
                .hasMessageContaining("mass_lb");
    }

    @Test
    void oneEnginesFlowIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("A321.csv"), HEADER + "\n70000,35000,0.78,0,1350\n");
        assertThatThrownBy(() -> PlanningFiles.read(file, TYPE, TextSettings.DEFAULTS))
                .hasMessageContaining("all engines together");
    }
}

package dev.dragwatch.factors.planning;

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
import dev.dragwatch.estimation.Flights;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.estimation.measurement.Witnesses;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.TextSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanningTableTest {
    private static final AircraftType TYPE =
            AircraftTypes.builtIn().find("A321").orElseThrow();
    private static final BookModel BOOK = BookModel.of(TYPE);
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
                * table.at(new CruiseSummary(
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
                                new Witnesses(
                                        gravity, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Wind.UNKNOWN, null)))
                        .fuelFlow();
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
        return PlanningFiles.read(
                Files.writeString(folder.resolve("A321.csv"), text), TYPE, TextSettings.DEFAULTS, wrong -> {});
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

    /** A page of one engine's flow. Its weights are in thousands of a unit of so many kilograms. */
    private static String page(String title, double isa, double unit, boolean byLevel) {
        List<Integer> masses = List.of(60, 65, 70, 75, 80);
        List<Integer> levels = List.of(310, 330, 350, 370);
        StringBuilder text = new StringBuilder(title);
        (byLevel ? masses : levels).forEach(each -> text.append(",").append(byLevel ? each / unit : "FL" + each));
        for (int down : byLevel ? levels : masses) {
            text.append("\n").append(byLevel ? down : down / unit);
            for (int across : byLevel ? masses : levels) {
                text.append(",")
                        .append(Math.round(
                                model(1000 * (byLevel ? across : down), 100 * (byLevel ? down : across), 0.78, isa)
                                        / unit
                                        / 2));
            }
        }
        return text + "\n";
    }

    private PlanningTable read(String text) throws IOException {
        return PlanningFiles.read(
                Files.writeString(folder.resolve("A321.csv"), text), TYPE, TextSettings.DEFAULTS, wrong -> {});
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "CRUISE M.78 ISA KG/H/ENG~WEIGHT (1000KG) | 0 | 1 | false",
                "Cruise at Mach 0.78, ISA - 10~Fuel flow in kg/h per engine~Weight | -10 | 1 | false",
                "MACH .78~ISA+15\u00b0C, LB/HR/ENG~FL \\ Weight (1000 lb) | 15 | 0.45359237 | true",
                "M0.78 ISA PPH per engine~ | 0 | 0.45359237 | false"
            })
    void aPrintedPageCoversTheFlightsNearItsConditions(String title, double isa, double unit, boolean byLevel)
            throws IOException {
        PlanningTable table = read(page(title.replace('~', '\n'), isa, unit, byLevel));

        // The cells are rounded to 0.04 %.
        assertThat(flow(table, 67_000, 34_000, 0.77, isa + 5))
                .isCloseTo(model(67_000, 34_000, 0.77, isa + 5), withinPercentage(0.1));
        assertThat(List.of(
                        flow(table, 67_000, 34_000, 0.74, isa),
                        flow(table, 67_000, 34_000, 0.78, isa + 20),
                        flow(table, 82_000, 34_000, 0.78, isa)))
                .allMatch(value -> value.isNaN());
    }

    @Test
    void pagesOfOneFileMakeOneTable() throws IOException {
        PlanningTable table = read(page("CRUISE M.78 ISA KG/H/ENG\nWeight (t)", 0, 1, false)
                + "Add 1 % for each 10 K above ISA\n\n" + page("ISA+20\nWeight (t)", 20, 1, false));

        assertThat(flow(table, 67_000, 34_000, 0.78, 18))
                .isCloseTo(model(67_000, 34_000, 0.78, 18), withinPercentage(0.1));
    }

    @Test
    void scatteredPointsAreFitted() throws IOException {
        SplittableRandom random = new SplittableRandom(2);
        Supplier<double[]> point = () -> new double[] {
            random.nextInt(60_000, 80_000),
            random.nextInt(30_000, 38_000),
            random.nextInt(750, 800) / 1000.0,
            random.nextInt(-15, 15)
        };
        PlanningTable table = read(Stream.generate(point)
                .limit(400)
                .map(at -> at[0] / 1000 + "," + at[1] * Units.FOOT + ",M" + at[2] + ",ISA " + (at[3] < 0 ? "- " : "+ ")
                        + Math.abs(at[3]) + "," + model(at[0], at[1], at[2], at[3]))
                .collect(Collectors.joining("\n", "Weight,Altitude (m),Mach No,Delta ISA,FF kg/h\n", "")));

        List<Double> errors = Stream.generate(point)
                .limit(100)
                .map(at -> flow(table, at[0], at[1], at[2], at[3]) / model(at[0], at[1], at[2], at[3]) - 1)
                .filter(Double::isFinite)
                .toList();

        // Those at the edges lie beyond the rows. A tenth of a percent is a factor's step.
        assertThat(errors).hasSizeGreaterThan(75).allMatch(error -> Math.abs(error) < 0.001);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                HEADER + "~70,35000,0.78,0,2700 | only in tonnes",
                HEADER + "~70000,10700,0.78,0,2700 | altitude_m",
                HEADER + "~70000,35000,0.78,0,2.7 | fuel_flow_t_h",
                HEADER + "~70000,35000,0.78,0,2700~70000,35000,0.78,0,2800 | line 2 has another fuel flow",
                "Weight,FL330,FL350~70,2700,2600 | one Mach number",
                "mass_kg,altitude_ft,fuel_flow_kg_h~70000,35000,2700 | The header should be: " + HEADER
            })
    void aRefusalNamesTheTrueCause(String text, String cause) {
        assertThatThrownBy(() -> read(text.replace('~', '\n')))
                .hasMessageContaining(cause)
                .hasMessageNotContaining("pounds");
    }

    @ParameterizedTest
    @CsvSource({
        "mass_t, 70, altitude_m, 10668, fuel_flow_t_h, 2.7",
        "mass_klb, 154.3236, flight_level, 350, fuel_flow_kg_h_per_engine, 1350"
    })
    void theNamesThatRefusalsAskForAreRead(
            String mass, double weight, String level, int height, String flow, double burn) throws IOException {
        PlanningTable table = read(String.join(",", mass, level, "mach,isa_deviation_k", flow) + "\n" + weight + ","
                + height + ",0.78,0," + burn);

        assertThat(flow(table, 70_000, 35_000, 0.78, 0)).isCloseTo(2700, withinPercentage(0.001));
    }

    @Test
    void oneEnginesFlowIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("A321.csv"), HEADER + "\n70000,35000,0.78,0,1350\n");
        assertThatThrownBy(() -> PlanningFiles.read(file, TYPE, TextSettings.DEFAULTS, wrong -> {}))
                .hasMessageContaining("all engines together");
    }
}

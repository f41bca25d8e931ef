package dev.dragwatch.lab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.report.Written;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void run() throws IOException {
        Study.run(folder, 1, line -> {});
    }

    @ParameterizedTest
    @CsvSource({"0, cl0, 0.2050", "1, cl_alpha, 0.0256", "2, cl_m, 0.1570"})
    void thePapersLiftCoefficientsAreRecovered(int index, String name, double truth) throws IOException {
        assertThat(folder.resolve("verification.csv")).content().startsWith("parameter,true,identified,std_dev,cv,");
        NamedCsvRecord row = Written.rows(folder.resolve("verification.csv")).get(index);
        assertThat(row.getField("parameter")).isEqualTo(name);
        // The paper's own worst is 5.5 %.
        assertThat(number(row, "identified")).isCloseTo(truth, withinPercentage(6));
    }

    @Test
    void zeroLiftDragComesOutAsThePaperPrintsIt() throws IOException {
        // Within the s.d. that the paper prints beside it.
        assertThat(number(Written.rows(folder.resolve("verification.csv")).get(3), "identified"))
                .isCloseTo(0.0063, within(4.23e-4));
    }

    @Test
    void theMonteCarloHasAHundredRunsAtEachLevelAndItsScatterGrows() throws IOException {
        List<NamedCsvRecord> rows = rows("monte-carlo.csv", "parameter", "cd0").stream()
                .filter(row -> row.getField("preset").equals("paper"))
                .toList();
        assertThat(rows)
                .extracting(row -> row.getField("runs") + " at " + row.getField("noise"))
                .containsExactly("100 at 0.5", "100 at 1.0", "100 at 2.0", "100 at 5.0", "100 at 10.0");
        assertThat(rows.stream().map(row -> number(row, "std_dev")).toList()).isSorted();
    }

    @Test
    void twoPolarsGiveOneEstimateWithTheRightTotal() throws IOException {
        List<NamedCsvRecord> rows = rows("polars.csv", "preset", "paper");
        assertThat(number(rows.get(1), "true_cd0") - number(rows.get(0), "true_cd0"))
                .isCloseTo(0.01, within(1e-9));
        // A hundredth of the true difference.
        assertThat(number(rows.get(1), "cd0")).isCloseTo(number(rows.get(0), "cd0"), within(1e-4));
        assertThat(Written.rows(folder.resolve("polars.csv")))
                .hasSize(6)
                .allSatisfy(
                        row -> assertThat(number(row, "cd_at_true_thrust")).isCloseTo(0.034, withinPercentage(0.5)));
    }

    @Test
    void halvingTheAssumedConsumptionDoublesDrag() throws IOException {
        List<NamedCsvRecord> rows = rows("sweep.csv", "setting", "t0-kg-nh");
        // C_TV takes up about a percent of the difference.
        assertThat(number(rows.get(1), "cd0") / number(rows.get(2), "cd0")).isCloseTo(2, withinPercentage(3));
    }

    @Test
    void thePdfHasTheFiguresOfTheCsvFilesAndNothingOverlaps() throws IOException {
        String text = Written.text(folder.resolve(Study.PDF));
        Map<String, List<String>> shown = Map.of(
                "verification.csv", List.of("identified", "std_dev", "operational_identified"),
                "estimators.csv", List.of("cd_before", "cd_after", "cd0_std_dev"),
                "sweep.csv", Coefficients.NAMES,
                "polars.csv", Coefficients.NAMES,
                "claims.csv", List.of("claim", "evidence"));
        for (Map.Entry<String, List<String>> file : shown.entrySet()) {
            for (String column : file.getValue()) {
                assertThat(text).contains(Written.column(folder.resolve(file.getKey()), column));
            }
        }
        for (NamedCsvRecord row : rows("monte-carlo.csv", "parameter", "cd0")) {
            assertThat(text).contains(row.getField("mean") + " " + row.getField("std_dev"));
        }
        assertThat(Written.misplaced(folder.resolve(Study.PDF))).isEmpty();
    }

    @Test
    void theSameSeedGivesTheSameBytesAndAnotherSeedOtherNoise(@TempDir Path again) throws IOException {
        Study.run(again, 1, line -> {});
        assertThat(Written.files(again)).isEqualTo(Written.files(folder));
        assertThat(new Verification(2).csv()).isNotEqualTo(Files.readAllBytes(folder.resolve("verification.csv")));
    }

    private static List<NamedCsvRecord> rows(String file, String column, String value) throws IOException {
        return Written.rows(folder.resolve(file)).stream()
                .filter(row -> row.getField(column).equals(value))
                .toList();
    }

    private static double number(NamedCsvRecord row, String column) {
        return Double.parseDouble(row.getField(column));
    }
}

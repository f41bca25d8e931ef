package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.dragwatch.Recordings;
import dev.dragwatch.report.Written;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The second round of field inputs, as one home's night. */
class FieldInputsTest {
    @TempDir
    Path folder;

    @Test
    void everyTailGivesItsValueOrItsCause() throws IOException {
        Path shared = Recordings.path("field-2");
        TestHome home = TestHome.in(folder.resolve("home"));
        try (Stream<Path> files = Files.walk(shared)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = home.root().resolve(shared.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.write(copy, Files.readAllBytes(file));
                Files.setLastModifiedTime(copy, FileTime.from(Instant.parse("2026-01-31T20:00:00Z")));
            }
        }
        List<Map<String, String>> cases = Recordings.table("field-2/expected.csv");
        TestHome other = TestHome.in(folder.resolve("other"));
        for (Map<String, String> row : cases) {
            if (row.get("suggest_map").equals("yes")) {
                other.call(
                                "suggest-map",
                                shared.resolve("inbox/" + row.get("tail") + "_20260131T0745.csv.gz")
                                        .toString(),
                                "--type",
                                "A321",
                                "--out",
                                home.root()
                                        .resolve("jobs-config/recorders/" + row.get("tail") + ".yaml")
                                        .toString())
                        .expect(0);
            }
        }

        home.run("2026-01-31").expect(3);

        Map<String, List<NamedCsvRecord>> flights =
                Written.rows(home.root().resolve("reports/2026-01-31/flights.csv")).stream()
                        .collect(Collectors.groupingBy(row -> row.getField("tail")));
        SoftAssertions all = new SoftAssertions();
        for (Map<String, String> row : cases) {
            String tail = row.get("tail");
            List<NamedCsvRecord> own = flights.getOrDefault(tail, List.of());
            List<NamedCsvRecord> accepted = own.stream()
                    .filter(each -> each.getField("status").equals("accepted"))
                    .toList();
            List<String> others = own.stream()
                    .filter(each -> !each.getField("status").matches("accepted|duplicate"))
                    .map(each -> each.getField("reason"))
                    .toList();
            all.assertThat(accepted).as(tail + others).hasSize(Integer.parseInt(row.get("accepted")));
            all.assertThat(others)
                    .as(tail)
                    .hasSize(row.get("other_row_says").isEmpty() ? 0 : 1)
                    .allMatch(
                            Pattern.compile("(?i)" + row.get("other_row_says")).asPredicate());
            for (NamedCsvRecord flight : accepted) {
                NamedCsvRecord like = flights.get(row.get("like")).get(0);
                all.assertThat(flight.getField("start_utc")).as(tail).startsWith("2026-01");
                // The tolerances are the README's. One scrubbed flight is the clean one turned to the west, where the
                // Earth's spin
                // makes it 0.5 % heavier, with its fuel unchanged. Four fifths of that show in the book's fuel.
                double heavierPct = tail.equals("scrubbed")
                        ? 100 * (number(flight, "gravity_g") / number(like, "gravity_g") - 1)
                        : 0;
                all.assertThat(number(flight, "fuel_deviation_pct") + 0.8 * heavierPct)
                        .as(tail)
                        .isCloseTo(number(like, "fuel_deviation_pct"), within(0.3));
                all.assertThat(number(flight, "cruise_s"))
                        .as(tail)
                        .isCloseTo(number(like, "cruise_s"), withinPercentage(15));
            }
        }
        all.assertAll();
    }

    private static double number(NamedCsvRecord row, String column) {
        return Double.parseDouble(row.getField(column));
    }
}

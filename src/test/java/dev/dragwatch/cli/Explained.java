package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.dragwatch.report.Written;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;

/** Checks on what {@code explain} prints. */
final class Explained {
    private Explained() {}

    /** Each part's name and its value, as printed. */
    static Map<String, String> parts(TestHome home, String tail) {
        Map<String, String> parts = new LinkedHashMap<>();
        home.call("explain", tail, "--csv")
                .expect(0)
                .out()
                .lines()
                .skip(1)
                .map(line -> line.split(",", 3))
                .forEach(cells -> parts.put(cells[0], cells[1]));
        return parts;
    }

    static void assertAddsUp(TestHome home) throws IOException {
        for (NamedCsvRecord live : Written.rows(home.report("drag-factors.csv"))) {
            assertThat(parts(home, live.getField("tail")).values().stream()
                            .map(BigDecimal::new)
                            .reduce(BigDecimal.ZERO, BigDecimal::add))
                    .as(live.getField("tail"))
                    .isEqualByComparingTo(live.getField("fuel_bias_pct"));
        }
    }
}

package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.Recordings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Flights that DragWatch's own simulator did not make, through the real job with default settings. */
class ThirdPartyFlightsTest {
    @TempDir
    Path folder;

    @Test
    void theNasaFlightsGiveTheValuesOfASeparateEnergyBalance() throws IOException {
        List<Map<String, String>> expected = Recordings.table("dashlink/expected.csv");
        TestHome home = TestHome.in(folder);
        home.configure("fleet.csv", "tail,type,zero_fuel_mass_kg\n652,RJ1H,31000\n666,RJ1H,31000\n");
        home.receive(expected.stream()
                .map(row -> Recordings.path("dashlink/" + row.get("file")))
                .toList());
        home.run("2004-02-02").expect(0);

        assertThat(home.statuses("2004-02-02"))
                .hasSize(5)
                .isEqualTo(expected.stream()
                        .map(row -> row.get("file") + " " + row.get("status"))
                        .toList());
        List<String> deviations = home.column("2004-02-02/flights.csv", "fuel_deviation_pct");
        for (int i = 0; i < expected.size(); i++) {
            Map<String, String> row = expected.get(i);
            if (row.get("status").equals("accepted")) {
                assertThat(Double.parseDouble(deviations.get(i)))
                        .isCloseTo(
                                Double.parseDouble(row.get("fuel_deviation_pct")),
                                within(Double.parseDouble(row.get("tolerance"))));
            } else {
                assertThat(deviations.get(i)).isEmpty();
            }
        }
        assertThat(home.rows("2004-02-02/tails.csv", "tail", "flights", "state"))
                .containsExactly("652 2 learning", "666 1 learning");
    }
}

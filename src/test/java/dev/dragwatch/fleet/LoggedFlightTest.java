package dev.dragwatch.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.TextSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoggedFlightTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "tail,departure,planned_trip_fuel_kg,trip_fuel_kg~XA-001,2026-01-20 07:30,3000,3100 | 07:30  3000 3100 NaN NaN NaN",
                "Actual trip fuel (kg),Reg,Planned trip fuel (kg),Date,STD,ATD~3100,XA-001,3000,2026-01-20,0720,0730 | 07:30  3000 3100",
                "Reg,ATD,Planned burn lb,Burn lb~XA-001,2026-01-20 07:30,\"6,614\",\"6,834\" | 3000 3100",
                "Reg;ATD;Planned trip t;Trip t~XA-001;2026-01-20 07:30;3,000;3,1 | 3000 3100",
                "Reg,ATD,From,To,Planned trip kg,Trip kg,Perf factor,ETOW,ATOW,EET,Air time~XA-001,2026-01-20 07:30,FRA,LHR,3000,3100,2.5%,60000,61200,1:40,110 | fra-lhr 3000 3100 2.50 1.02 1.10",
                "Reg,ATD,Planned trip kg,Trip kg~XA-001,2026-01-20 07:30,3000,0~XA-001,2026-01-20 09:30,, | 3000 NaN",
                "Reg,ATD,Planned trip,Trip~XA-001,2026-01-20 07:30,3000,3100 | 'Planned trip' has no unit",
                "Reg,ATD,Planned trip kg,Trip kg~XA-001,2026-01-20 07:30,3.0,3.1 | must be a trip's fuel in kilograms",
                "Reg,ATD,Planned trip kg,Trip kg~XA-001,2026-01-20 07:30,,3100 | 'Planned trip kg' is blank",
                "Reg,ATD,Planned trip kg,Trip kg,Bias~XA-001,2026-01-20 07:30,3000,3100,102.5 | must be a percentage",
                "Reg,ATD,Planned trip kg,Trip kg,Bias~XA-001,2026-01-20 07:30,3000,3100,1.025 | must be a percentage",
                "Reg,ATD,Trip kg~XA-001,2026-01-20 07:30,3100 | 'planned_trip_fuel_kg' is missing"
            })
    void eachWayOfWritingAFlightIsReadRightlyOrRefused(String rows, String answer) throws IOException {
        List<String> read = new ArrayList<>();
        try {
            LoggedFlight.read(
                    Files.writeString(folder.resolve("log.csv"), rows.replace('~', '\n')),
                    new Fleet(List.of()),
                    TextSettings.DEFAULTS,
                    flight -> read.add(String.format(
                            Locale.ROOT,
                            "%s %s %.0f %.0f %.2f %.2f %.2f",
                            flight.departure().toString().substring(0, 16),
                            flight.cityPair(),
                            flight.plannedFuel(),
                            flight.fuel(),
                            flight.plannedBiasPct(),
                            flight.massRatio(),
                            flight.timeRatio())),
                    wrong -> read.add(wrong.getMessage()));
        } catch (ConfigurationException refused) {
            read.add(refused.getMessage());
        }
        assertThat(read).singleElement().asString().contains(answer);
    }
}

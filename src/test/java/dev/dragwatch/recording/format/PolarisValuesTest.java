package dev.dragwatch.recording.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.Recordings;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real POLARIS files, against the data and masks that {@code h5dump -b} writes for them. */
class PolarisValuesTest {
    @ParameterizedTest
    @CsvSource({
        "Specimen_Flight.hdf5, series/Altitude STD, 2560, 80, 25249124.0, 1280.5, 21628.0",
        "Specimen_Flight.hdf5, series/Acceleration Normal, 20480, 640, 20220.838316, 1280.015625, 0.9782976000000003",
        "Specimen_Flight.hdf5, series/Gross Weight, 40, 1, 2135912.0392456, 1338.75, 46738.1578048",
        "Specimen_Flight.hdf5, series/Eng (1) Fuel Flow, 40, 1, 42303.83879568, 1336.75, 874.52608936",
        "Specimen_Flight.hdf5, series/TAT, 2560, 80, -12521.0, 1280.03125, -10.25",
        "flight_data_v3.hdf5, Altitude STD, 8448, 32, 213377540.0, 4224.5, 36008.0",
        "flight_data_v3.hdf5, Airspeed, 8448, 746, 1917699.0, 4224.109375, 250.0",
        "flight_data_v3.hdf5, AOA, 16896, 384, 26783.0859375, 4224.28125, 1.7578125",
        "flight_data_v3.hdf5, SAT, 132, 2, -5163.5, 4251.984375, -61.75"
    })
    void samplesMasksAndTimesAreThoseOfH5dump(
            String file, String channel, int count, int masked, double sum, double middleTime, double middle)
            throws Exception {
        Sources.Samples samples = Sources.read(Recordings.path("polaris/" + file), channel);
        double[] valid =
                Arrays.stream(samples.values()).filter(Double::isFinite).toArray();
        assertThat(samples.values()).hasSize(count);
        assertThat(valid).hasSize(count - masked);
        // Sums in another order differ by rounding.
        assertThat(Arrays.stream(valid).sum()).isCloseTo(sum, within(1e-6));
        assertThat(samples.values()[count / 2]).isEqualTo(middle);
        assertThat(samples.times()[count / 2]).isEqualTo(middleTime);
    }
}

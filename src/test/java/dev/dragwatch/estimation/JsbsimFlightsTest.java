package dev.dragwatch.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.ForceModel;
import dev.dragwatch.aero.Units;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Against an independent six-degree-of-freedom simulator. */
class JsbsimFlightsTest {
    @Test
    void nearlyAllAreAcceptedAndTheirLiftIsRight() throws IOException {
        double wingArea = Flights.type("B737").wingAreaM2();
        double[] errors = JsbsimFlights.all().stream()
                .filter(flight -> flight.analysis().result().cruise() != null)
                .mapToDouble(flight -> {
                    CruiseSummary cruise = flight.analysis().result().cruise();
                    return Math.abs(cruise.cl()
                                    * wingArea
                                    * Air.at(cruise.pressureAltitude(), cruise.temperature(), cruise.mach())
                                            .dynamicPressure()
                                    / flight.truth("lift_n")
                            - 1);
                })
                .sorted()
                .toArray();
        assertThat(errors.length).isGreaterThanOrEqualTo(190);
        assertThat(errors[errors.length / 2]).isLessThan(0.01);
    }

    /** The truth is a mean over 480 s, and a product of means differs from a mean of products by about 1e-4 g. The printed signs are 0.06 g out or more. */
    @Test
    void theForceModelGivesItsAccelerationsFromItsForces() throws IOException {
        ForceModel model = new ForceModel(1, 0, 1, false);
        for (JsbsimFlights.Flown flight : JsbsimFlights.all()) {
            ForceModel.Acceleration predicted = model.acceleration(
                    new ForceModel.Forces(flight.truth("lift_n"), flight.truth("drag_n"), flight.truth("thrust_n")),
                    flight.truth("alpha_deg") * Units.DEGREE,
                    flight.truth("mass_kg"));
            assertThat(predicted.x() / Units.G).isCloseTo(flight.truth("long_g"), within(2e-4));
            assertThat(predicted.z() / Units.G).isCloseTo(flight.truth("vrtg_g"), within(2e-4));
        }
    }
}

package dev.dragwatch.cruise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.aero.Units;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RouteEndsTest {
    @Test
    void zerosBeforeAlignmentAndStrayFixesNameNoRouteAndTheDateLineIsNoJump() {
        double[] latitude = SignalMath.of(600, i -> i < 100 ? 0 : (i == 110 ? 5 : -17) * Units.DEGREE);
        double[] longitude =
                SignalMath.of(600, i -> i < 100 ? 0 : (i < 300 ? 180 + 0.001 * (i % 3 - 1) : 190) * Units.DEGREE);
        RouteEnds ends = RouteEnds.of(new Flight(600, Map.of(Signal.LATITUDE, latitude, Signal.LONGITUDE, longitude)));

        assertThat(ends.first().distance(new RouteEnds.Position(-17 * Units.DEGREE, -Math.PI)))
                .isLessThan(200);
        assertThat(ends.last().longitude() / Units.DEGREE).isCloseTo(-170, within(1e-9));
    }

    @Test
    void aPositionThatIsNeverAlignedIsNone() {
        assertThat(RouteEnds.of(
                        new Flight(600, Map.of(Signal.LATITUDE, new double[600], Signal.LONGITUDE, new double[600]))))
                .isNull();
    }
}

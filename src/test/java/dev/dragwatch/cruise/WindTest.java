package dev.dragwatch.cruise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.aero.Units;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class WindTest {
    /** What an aircraft whose airspeed reads high by {@code error} makes of a wind that blows north and east. */
    private static Wind seen(double north, double east, double heading, double error) {
        return new Wind(
                north * Math.cos(heading) + east * Math.sin(heading) - error,
                east * Math.cos(heading) - north * Math.sin(heading),
                heading);
    }

    @Test
    void twoHeadingsGiveTheAirspeedsErrorInAnyWind() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 100; i++) {
            double north = random.nextDouble(-50, 50);
            double east = random.nextDouble(-50, 50);
            double error = random.nextDouble(-5, 5);
            double out = random.nextDouble(2 * Math.PI);
            double back = out + random.nextDouble(125, 235) * Units.DEGREE;
            assertThat(seen(north, east, out, error).airspeedError(seen(north, east, back, error)))
                    .isCloseTo(error, within(1e-9));
        }
    }

    @Test
    void likeHeadingsAndAnUnknownWindGiveNone() {
        assertThat(seen(10, 5, 0, 1).airspeedError(seen(10, 5, 1.5, 1))).isNaN();
        assertThat(seen(10, 5, 0, 1).airspeedError(Wind.UNKNOWN)).isNaN();
    }
}

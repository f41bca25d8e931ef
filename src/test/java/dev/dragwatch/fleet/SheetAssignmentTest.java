package dev.dragwatch.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetAssignmentTest {

    private static final long MINUTE = 60_000;

    private static TreeSet<Long> times(String minutes) {
        return Stream.of(minutes.split(" "))
                .map(each -> Long.parseLong(each) * MINUTE)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Times are minutes of the day, and a dash is a flight with no sheet. */
    @ParameterizedTest
    @CsvSource({
        "360 480 600, 430 550 670, 360 480 600",
        "360 480 600, 430 550, 360 480",
        "360 480 600, 550 670, 480 600",
        "360 480, 480 600, 480 -",
        "360 600, 350 475 610, 360 - 600",
        "360, 250, 360",
        "360, 481, -"
    })
    void eachFlightTakesItsOwnLegsSheet(String sheets, String flights, String expected) {
        Map<Long, Long> assigned = SheetAssignment.of(times(flights), times(sheets));
        assertThat(times(flights).stream()
                        .map(start -> assigned.containsKey(start) ? "" + assigned.get(start) / MINUTE : "-"))
                .containsExactly(expected.split(" "));
    }

    @Test
    void anyDayOfDelaysUpToNinetyMinutesIsAssignedRightly() {
        SplittableRandom random = new SplittableRandom(1);
        for (int day = 0; day < 2000; day++) {
            TreeMap<Long, Long> truth = new TreeMap<>();
            long departure = 300;
            for (int leg = random.nextInt(1, 9); leg > 0; leg--) {
                truth.put((departure + random.nextInt(-10, 91)) * MINUTE, departure * MINUTE);
                departure += random.nextInt(120, 240);
            }
            assertThat(SheetAssignment.of(truth.navigableKeySet(), new TreeSet<>(truth.values())))
                    .isEqualTo(truth);
        }
    }
}

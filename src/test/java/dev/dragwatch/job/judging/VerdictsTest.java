package dev.dragwatch.job.judging;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VerdictsTest {
    @Test
    void checkpointsThinOutAndStayNearEveryLateFile() {
        for (LocalDate date :
                LocalDate.of(2026, 1, 1).datesUntil(LocalDate.of(2026, 7, 1)).toList()) {
            int[] ages = IntStream.range(0, 8192)
                    .filter(age -> Verdicts.isKept(date.minusDays(age), date))
                    .toArray();
            // Today's, and at most one for each of 14 powers of two.
            assertThat(ages).startsWith(0, 1).hasSizeLessThanOrEqualTo(15);
            for (int i = 1; ages[i - 1] < 2000; i++) {
                int daysLate = ages[i - 1];
                assertThat(ages[i])
                        .as("days replayed for a file %d days late", daysLate)
                        .isLessThanOrEqualTo(Math.max(1, 3 * daysLate));
            }
        }
    }
}

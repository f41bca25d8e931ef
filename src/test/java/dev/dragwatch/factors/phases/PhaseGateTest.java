package dev.dragwatch.factors.phases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.FactorSettings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhaseGateTest {
    private static final LocalDate FIRST = LocalDate.of(2026, 1, 1);

    private final List<LocalDate> accepts = new ArrayList<>();
    private LocalDate date = FIRST;
    private PhaseGate.Ruling last;

    private double night(double level, double anchor, boolean flown, Factor.Basis cruise) {
        date = date.plusDays(1);
        last = new PhaseGate(
                        FactorSettings.DEFAULTS, date, new Factor(0, 0, 0, date, 0, cruise, "", ""), 0, flown, accepts)
                .rule(level, anchor, last);
        return last.pct();
    }

    private double night(double level, double anchor) {
        return night(level, anchor, true, Factor.Basis.MEASURED);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void paperLowersNothingByMoreThanTheLimitAndBlocksNoRise(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double level = 0;
        double anchor = 0;
        double highest = night(level, anchor);
        for (int night = 0; night < 200; night++) {
            // Flights that show nothing new let no anchor fall either.
            level += seed % 2 == 0 ? 0 : random.nextDouble(-1, 0.9);
            anchor += random.nextDouble(-1, 0.9);
            double published = night(level, anchor, seed % 2 == 0, Factor.Basis.MEASURED);
            highest = Math.max(highest, published);
            // The limit, and a tenth of rounding.
            assertThat(published).isGreaterThanOrEqualTo(level + anchor).isGreaterThan(highest - 1.61);
        }
    }

    @Test
    void flightsLowerItUnlessTheirCruiseIsHeld() {
        night(4, 1);
        assertThat(night(0, 1, true, Factor.Basis.HELD)).isEqualTo(5);
        assertThat(night(0, 1)).isEqualTo(1);
    }

    @Test
    void anAcceptPassesWhatWasShownAndIsThenSpent() {
        night(1, 2);
        assertThat(night(1, 0)).isEqualTo(3);
        assertThat(night(2, 0)).isEqualTo(4);
        accepts.add(date.plusDays(1));
        assertThat(night(1, -8)).isEqualTo(1);
        assertThat(night(1, -8)).isEqualTo(1);
        accepts.add(date.plusDays(1));
        assertThat(night(1, -8)).isEqualTo(-7);
    }

    @Test
    void aFirstAnchorUnderTheFloorWaitsToo() {
        assertThat(night(1, -8)).isEqualTo(1);
        assertThat(last.waiting().pct()).isEqualTo(-7);
    }
}

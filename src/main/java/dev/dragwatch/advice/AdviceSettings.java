package dev.dragwatch.advice;

import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.input.Require;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What an airline chooses about verdicts, their costs and its fuel factors. */
public record AdviceSettings(Detection detection, Costs costs, Factors factors) {
    public static final AdviceSettings DEFAULTS = new AdviceSettings(
            new Detection(0.05, 1.0, 10, 30, 0.005, 0.5, 2.5),
            new Costs(0.85, "USD", 3.16),
            new Factors(Smoothing.NIGHTLY, 2.0, Map.of()));

    /**
     * When a change is raised.
     *
     * @param falseAlarmsPerTailYear a bound, for all causes together
     * @param smallestChangePct of the aircraft's fuel, or of one engine's own
     * @param learningFlights accepted flights before a tail is judged and its factor measured
     * @param silentDays days without an accepted flight after which a tail's factor is no longer trusted
     * @param smallestMeterChangePct of metered fuel against the loss of weight; a smaller one is named in the engine's finding
     */
    public record Detection(
            double falseAlarmsPerTailYear,
            double smallestChangePct,
            int learningFlights,
            int silentDays,
            double smallestAccelerometerChangeG,
            double smallestVaneChangeDeg,
            double smallestMeterChangePct) {
        public Detection {
            Require.between("false-alarms-per-tail-year", falseAlarmsPerTailYear, 0.0001, 10);
            Require.between("smallest-change-pct", smallestChangePct, 0.1, 20);
            Require.between("learning-flights", learningFlights, 4, 100);
            Require.between("silent-days", silentDays, 1, 3650);
            Require.between("smallest-accelerometer-change-g", smallestAccelerometerChangeG, 0.0005, 1);
            Require.between("smallest-vane-change-deg", smallestVaneChangeDeg, 0.05, 20);
            Require.between("smallest-meter-change-pct", smallestMeterChangePct, 0.5, 50);
        }
    }

    /** What a kilogram of fuel costs and emits. */
    public record Costs(double fuelPricePerKg, String currency, double co2PerKg) {
        public Costs {
            Require.between("fuel-price-per-kg", fuelPricePerKg, 0, 1_000_000);
            Require.that(!currency.isBlank(), "currency must be named, for example USD");
            Require.between("co2-per-kg", co2PerKg, 0, 10);
        }
    }

    /**
     * How factors are published.
     *
     * @param defaultPct the least factor of a tail with too few flights, or none lately
     * @param anchors by type designator
     */
    public record Factors(Smoothing smoothing, double defaultPct, Map<String, Anchor> anchors) {
        public Factors {
            Require.between("default-pct", defaultPct, -9.9, 9.9);
            SortedMap<String, Anchor> byDesignator = new TreeMap<>();
            anchors.forEach((name, anchor) -> Require.that(
                    byDesignator.put(AircraftTypes.normalise(name), anchor) == null,
                    "anchors has " + name + " twice. Keep one"));
            anchors = Collections.unmodifiableSortedMap(byDesignator);
        }

        Anchor anchor(String designator) {
            return anchors.getOrDefault(AircraftTypes.normalise(designator), new Anchor(null, null));
        }
    }

    /** Where a type's fleet baseline lies in the airline's planning model; a part that is left out is zero. */
    public record Anchor(@Nullable Double dragPct, @Nullable Double fuelFlowPct) {
        public Anchor {
            Require.between("drag-pct", Objects.requireNonNullElse(dragPct, 0.0), -20, 20);
            Require.between("fuel-flow-pct", Objects.requireNonNullElse(fuelFlowPct, 0.0), -20, 20);
        }
    }

    /** When a factor may change. */
    public enum Smoothing {
        /** Any night on which the estimate has really moved. */
        NIGHTLY,
        /** On the first of the month, to the mean of the last three months, rounded up. */
        MONTHLY
    }
}

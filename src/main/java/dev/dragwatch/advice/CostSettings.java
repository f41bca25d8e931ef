package dev.dragwatch.advice;

import dev.dragwatch.input.Require;

/** What a kilogram of fuel costs and emits. */
public record CostSettings(double fuelPricePerKg, String currency, double co2PerKg) {
    public static final CostSettings DEFAULTS = new CostSettings(0.85, "USD", 3.16);

    public CostSettings {
        Require.between("fuel-price-per-kg", fuelPricePerKg, 0, 1_000_000);
        Require.that(!currency.isBlank(), "currency must be named, for example USD");
        Require.between("co2-per-kg", co2PerKg, 0, 10);
    }
}

package dev.dragwatch.advice;

import dev.dragwatch.input.Require;

/** What a kilogram of fuel costs and emits, and what one wash of an airframe or of an engine costs. */
public record CostSettings(
        double fuelPricePerKg, String currency, double co2PerKg, double washCost, double engineWashCost) {
    public static final CostSettings DEFAULTS = new CostSettings(0.85, "USD", 3.16, 3000, 1500);

    public CostSettings {
        Require.between("fuel-price-per-kg", fuelPricePerKg, 0, 1_000_000);
        Require.that(!currency.isBlank(), "currency must be named, for example USD");
        Require.between("co2-per-kg", co2PerKg, 0, 10);
        Require.between("wash-cost", washCost, 0, 1e12);
        Require.between("engine-wash-cost", engineWashCost, 0, 1e12);
    }

    public Recommendation.YearlyCost of(double fuelKg) {
        return new Recommendation.YearlyCost(fuelKg, fuelKg * fuelPricePerKg, currency, fuelKg * co2PerKg);
    }
}

package dev.dragwatch.performance.shared;

import dev.dragwatch.performance.model.Quantity;

/** The fuel, or one of its two parts. */
public enum FuelPart {
    AIRFRAME,
    ENGINES,
    FUEL;

    public boolean has(Quantity quantity) {
        return switch (quantity) {
            case DRAG, WEIGHT -> this != ENGINES;
            case HEATING_VALUE, CONSUMPTION -> this != AIRFRAME;
            default -> false;
        };
    }
}

package dev.dragwatch.lab.simulation;

import dev.dragwatch.aero.AircraftType;

/**
 * How a class of aircraft flies, against a jet.
 *
 * @param speed a factor on its speeds near the ground
 * @param climb a factor on its rates of climb
 * @param lowestLevel in thousands of feet, as is the highest
 */
record Pace(double speed, double climb, int lowestLevel, int highestLevel) {
    static Pace of(AircraftType type) {
        return type.hasPropellers() ? new Pace(0.72, 0.4, 11, 25) : new Pace(1, 1, 20, 39);
    }
}

package dev.dragwatch.lab.detection;

import dev.dragwatch.lab.simulation.World;
import java.util.function.UnaryOperator;

/**
 * A simulated airline's A321s.
 *
 * @param wildShare the share of flights with a gross error in their fuel, of 4 % s.d.
 */
record Carrier(String name, World world, int tails, int flightsPerDay, double wildShare) {
    static final Carrier AIRLINE = new Carrier("Airline", World.AIRLINE, 24, 4, 0);
    static final Carrier INDEPENDENT = new Carrier("Independent errors", World.INDEPENDENT, 20, 2, 0);

    Carrier in(String variation, UnaryOperator<World> change) {
        return new Carrier(variation, change.apply(world), tails, flightsPerDay, wildShare);
    }

    Carrier withTails(String variation, int count) {
        return new Carrier(variation, world, count, flightsPerDay, wildShare);
    }
}

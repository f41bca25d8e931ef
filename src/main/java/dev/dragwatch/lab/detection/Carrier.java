package dev.dragwatch.lab.detection;

import dev.dragwatch.lab.simulation.World;
import java.util.function.UnaryOperator;

/**
 * A simulated airline's A321s, which fly while the air warms by 18 K.
 *
 * @param wildShare the share of flights with a gross error in their fuel, of 4 % s.d.
 * @param drawn whether each fleet draws its own sizes, from half to twice the world's
 */
record Carrier(String name, World world, int tails, int flightsPerDay, double wildShare, boolean drawn) {

    static final Carrier AIRLINE = new Carrier("Airline", World.AIRLINE, 24, 4, 0, false);
    static final Carrier INDEPENDENT = new Carrier("Independent errors", World.INDEPENDENT, 20, 2, 0, false);
    static final Carrier DRAWN = new Carrier("Sizes drawn", World.AIRLINE, 24, 4, 0, true);
    static final Carrier WILD = new Carrier("2 % of flights wild", World.AIRLINE, 24, 4, 0.02, false);

    Carrier in(String variation, UnaryOperator<World> change) {
        return new Carrier(variation, change.apply(world), tails, flightsPerDay, wildShare, drawn);
    }

    Carrier withTails(String variation, int count) {
        return new Carrier(variation, world, count, flightsPerDay, wildShare, drawn);
    }

    World worldOf(long seed) {
        return drawn ? world.drawn(seed) : world;
    }
}

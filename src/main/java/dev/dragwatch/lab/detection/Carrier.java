package dev.dragwatch.lab.detection;

import dev.dragwatch.lab.simulation.World;
import java.util.function.UnaryOperator;

/**
 * A simulated airline's A321s, which fly while the air warms by 18 K.
 *
 * @param wildShare the share of flights with a gross error in their fuel, of 4 % s.d.
 *
 */
record Carrier(String name, World world, int tails, int flightsPerDay, double wildShare, World.Drawn drawn) {

    static final Carrier AIRLINE = new Carrier("Airline", World.AIRLINE, 24, 4, 0, World.Drawn.NOTHING);
    static final Carrier INDEPENDENT =
            new Carrier("Independent errors", World.INDEPENDENT, 20, 2, 0, World.Drawn.NOTHING);
    static final Carrier DRAWN = new Carrier("Sizes drawn", World.AIRLINE, 24, 4, 0, World.Drawn.SIZES);
    static final Carrier STRUCTURED = new Carrier("Structure drawn", World.AIRLINE, 24, 4, 0, World.Drawn.STRUCTURE);
    static final Carrier WILD = new Carrier("2 % of flights wild", World.AIRLINE, 24, 4, 0.02, World.Drawn.NOTHING);

    Carrier in(String variation, UnaryOperator<World> change) {
        return new Carrier(variation, change.apply(world), tails, flightsPerDay, wildShare, drawn);
    }

    Carrier withTails(String variation, int count) {
        return new Carrier(variation, world, count, flightsPerDay, wildShare, drawn);
    }

    World worldOf(long seed) {
        return world.drawn(drawn, seed);
    }
}

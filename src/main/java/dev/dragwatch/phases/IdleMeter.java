package dev.dragwatch.phases;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.BookModel;
import dev.dragwatch.aero.Units;
import dev.dragwatch.cruise.Segment;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Finds each engine's flow at idle, as the floor that its corrected flow rests on for part of a phase. */
public final class IdleMeter {

    private static final int BLOCK_S = 8;
    private static final int FEWEST_BLOCKS = 4;

    /** The floor is looked for at this share of the blocks, lowest first. Lower ones may be a start or a glitch. */
    private static final double QUANTILE = 0.2;

    // The blocks at idle lie between these multiples of that.
    private static final double LOWEST = 0.92;
    private static final double HIGHEST = 1.04;

    /** A block over this multiple of the floor is under power. */
    private static final double POWERED = 1.1;

    // As shares of the type's usual corrected flow in cruise: what an engine burns at idle, at the least and at the
    // most.
    private static final double LEAST_IDLE = 0.025;
    private static final double MOST_IDLE = 0.3;

    // A descent is measured between these. Higher up, engines keep a least flow, and lower down an approach idle.
    private static final double BOTTOM = 8000 * Units.FOOT;
    private static final double TOP = 25_000 * Units.FOOT;

    /** {@code flows} are corrected, and {@code scale} turns them back. */
    private record Slice(double altitude, Air air, double mass, double scale, double[] flows) {}

    private final Phase phase;
    private final AircraftType type;
    private final List<Slice> blocks = new ArrayList<>();

    /** Of one engine. */
    private final double cruiseFlow;

    private IdleMeter(Phase phase, AircraftType type) {
        this.phase = phase;
        this.type = type;
        BookModel book = BookModel.of(type);
        cruiseFlow = book.usual()
                        .air()
                        .correctedFuelFlow(
                                book.fuelFlow(book.usual().air(), book.usual().mass()))
                / type.engines();
    }

    /** In taxi or in descent. Empty where no engine is seen at idle. */
    public static Optional<IdleSummary> measure(Flight flight, Timeline timeline, Phase phase, AircraftType type) {
        List<Signal> engines = Signal.FUEL_FLOWS.subList(0, type.engines());
        boolean each = engines.stream().allMatch(flight::has);
        if (!each && phase == Phase.TAXI) {
            // A total does not say how many engines run.
            return Optional.empty();
        }
        IdleMeter meter = new IdleMeter(phase, type);
        for (Segment stretch : timeline.of(phase)) {
            for (int from = stretch.start(); from + BLOCK_S <= stretch.end(); from += BLOCK_S) {
                Segment time = new Segment(from, from + BLOCK_S);
                int middle = from + BLOCK_S / 2;
                double altitude = flight.get(Signal.PRESSURE_ALTITUDE)[middle];
                Air air = Air.at(
                        altitude,
                        flight.get(Signal.STATIC_TEMPERATURE)[middle],
                        phase == Phase.TAXI ? 0 : flight.get(Signal.MACH)[middle]);
                double scale = 1 / air.correctedFuelFlow(1);
                double[] flows = new double[engines.size()];
                Arrays.setAll(
                        flows,
                        i -> (each
                                        ? time.mean(flight, engines.get(i))
                                        : time.mean(flight, Signal.FUEL_FLOW_TOTAL) / flows.length)
                                / scale);
                if (scale > 0 && !(time.mean(flight, Signal.ANTI_ICE) > 0)) {
                    meter.blocks.add(new Slice(altitude, air, flight.get(Signal.GROSS_MASS)[middle], scale, flows));
                }
            }
        }
        return meter.summary();
    }

    private Optional<IdleSummary> summary() {
        List<Slice> atIdle = new ArrayList<>();
        double[] floors = new double[type.engines()];
        for (int i = 0; i < floors.length; i++) {
            int engine = i;
            List<Slice> own = atIdle(engine);
            floors[engine] = mean(own, block -> block.flows[engine]);
            atIdle.addAll(own);
        }
        if (atIdle.isEmpty()) {
            return Optional.empty();
        }
        double fuel = 0;
        double idle = 0;
        double drag = 0;
        BookModel book = BookModel.of(type);
        for (Slice block : blocks) {
            int powered = 0;
            for (int i = 0; i < floors.length; i++) {
                double flow = block.flows[i];
                if (flow > 0 && floors[i] > 0) {
                    fuel += block.scale * flow;
                    // The floor counts in full at idle, and not at all at the flow of cruise.
                    idle += block.scale
                            * Math.min(flow, floors[i] * Math.max(0, (cruiseFlow - flow) / (cruiseFlow - floors[i])));
                    powered += flow > POWERED * floors[i] ? 1 : 0;
                }
            }
            drag += phase == Phase.TAXI || powered == 0 || !(block.mass > 0)
                    ? 0
                    : book.climbFuelFlow(block.air, block.mass, 0) * powered / floors.length;
        }
        return Optional.of(new IdleSummary(
                phase,
                BLOCK_S * atIdle.size() / floors.length,
                mean(atIdle, Slice::altitude),
                mean(atIdle, block -> block.air.mach()),
                mean(atIdle, block -> block.air.temperature()),
                Arrays.stream(floors).boxed().toList(),
                idle / fuel,
                drag / fuel));
    }

    private List<Slice> atIdle(int engine) {
        List<Slice> running = new ArrayList<>();
        for (Slice block : blocks) {
            if (block.flows[engine] > LEAST_IDLE * cruiseFlow
                    && (phase == Phase.TAXI || (block.altitude > BOTTOM && block.altitude < TOP))) {
                running.add(block);
            }
        }
        running.sort(Comparator.comparingDouble(block -> block.flows[engine]));
        double floor = running.isEmpty() ? 0 : running.get((int) (QUANTILE * running.size())).flows[engine];
        running.removeIf(block -> block.flows[engine] < LOWEST * floor || block.flows[engine] > HIGHEST * floor);
        return running.size() < FEWEST_BLOCKS || floor > MOST_IDLE * cruiseFlow ? List.of() : running;
    }

    /** NaN for none. */
    private static double mean(List<Slice> some, ToDoubleFunction<Slice> value) {
        double sum = 0;
        for (Slice block : some) {
            sum += value.applyAsDouble(block);
        }
        return sum / some.size();
    }
}

package dev.dragwatch.trend.cause;

import dev.dragwatch.aero.Units;
import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.FleetModel;
import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.PowerGauge;
import dev.dragwatch.trend.Projection;
import dev.dragwatch.trend.UsualFlights.Misreading;
import dev.dragwatch.trend.cause.FaultMode.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;

/** Each fault's signature on one type, as it stands on one day. A wrong reading's follows from the type's own curves. */
public final class Signatures {
    /** A worn engine's exhaust is about 8 K hotter for each percent of fuel flow. */
    private static final double EXHAUST_PER_FLOW = 0.95;

    /** A projection is made for a fault that is seen in this many flights. */
    private static final int USUAL_FLIGHTS = 12;

    /** A fault that would cost a projection more than this factor of variance to keep out is left to the joint test. */
    private static final double MOST_INFLATION = 25;

    private record Key(FaultMode mode, PowerGauge gauge, List<Channel> channels, List<FaultMode> free) {}

    private final FleetModel model;
    private final int engines;
    private final ToDoubleFunction<Kind> smallest;
    private final Map<Key, Signature> signatures = new ConcurrentHashMap<>();
    private final Map<Key, Projection> projections = new ConcurrentHashMap<>();

    public Signatures(FleetModel model, ToDoubleFunction<Kind> smallest) {
        this.model = model;
        this.smallest = smallest;
        engines = model.engines();
    }

    public Signature of(FaultMode mode, PowerGauge gauge) {
        return remembered(new Key(mode, gauge, List.of(), List.of()), () -> make(mode, gauge));
    }

    Signature in(FaultMode mode, PowerGauge gauge, List<Channel> channels) {
        return remembered(
                new Key(mode, gauge, channels, List.of()), () -> of(mode, gauge).in(channels));
    }

    /**
     * The sum of channels that measures a fault most sharply, and that the {@code free} faults do not move. For drag,
     * this is where lift weighs the aircraft, as far as the fleet's flights show that it helps.
     */
    public Projection projection(FaultMode mode, PowerGauge gauge, List<Channel> channels, List<FaultMode> free) {
        return projections.computeIfAbsent(new Key(mode, gauge, channels, free), unused -> {
            double[][] noise = model.noise().covariance(channels, new Level.Exposure(1.0 / USUAL_FLIGHTS, 1, 0));
            List<Signature> kept = new ArrayList<>(List.of(in(mode, gauge, channels)));
            JointFit alone = new JointFit(noise, kept);
            JointFit fit = alone;
            for (FaultMode other : free) {
                kept.add(in(other, gauge, channels));
                JointFit wider = new JointFit(noise, kept);
                if (wider.variance(0) < MOST_INFLATION * alone.variance(0)) {
                    fit = wider;
                } else {
                    kept.remove(kept.size() - 1);
                }
            }
            return new Projection(channels, fit.weights(0));
        });
    }

    /** One signature is made from another, which computeIfAbsent does not allow. */
    private Signature remembered(Key key, Supplier<Signature> maker) {
        Signature signature = signatures.get(key);
        if (signature == null) {
            signature = maker.get();
            signatures.put(key, signature);
        }
        return signature;
    }

    private Signature make(FaultMode mode, PowerGauge gauge) {
        Kind kind = mode.kind();
        double least = smallest.applyAsDouble(kind);
        IntToDoubleFunction share = engine -> mode.shareOf(engine, engines);
        double[] flows = flows(share);
        double[] mismatch = one(Channel.FUEL_MISMATCH, flows[Channel.FUEL.index]);
        return switch (kind) {
            // Drag that spoils lift raises the pitch a little.
            case FUEL, AIRFRAME ->
                new Signature(
                        airframe(1),
                        List.of(
                                engineSplit(0.05),
                                exhausts(engine -> 0.05),
                                one(Channel.PITCH, 0.05 * pitchPerFuel(gauge))),
                        least);
            case ENGINE ->
                new Signature(
                        sum(flows, exhausts(engine -> EXHAUST_PER_FLOW * share.applyAsDouble(engine))),
                        List.of(exhausts(engine -> 0.3 * share.applyAsDouble(engine)), one(Channel.AIRFRAME, 0.08)),
                        least);
            case ENGINE_BALANCE ->
                new Signature(
                        sum(flows, exhausts(engine -> 0.6 * share.applyAsDouble(engine))),
                        List.of(
                                exhausts(engine -> 0.6 * share.applyAsDouble(engine)),
                                flows(engine -> 0.08),
                                one(Channel.AIRFRAME, 0.08)),
                        least);
            // Some recorded weights are worked out from the meters, and cannot disagree with them.
            case FLOW_METER ->
                new Signature(sum(flows, mismatch), List.of(scaled(mismatch, 0.4), one(Channel.AIRFRAME, 0.08)), least);

            case WEIGHT -> misread(new Misreading(-0.01, 0, 0), 0.01, gauge, 0, least);
            case AIRSPEED -> misread(new Misreading(0, 0.003, 0), 0.003, gauge, 0.15, least);
            case TEMPERATURE -> misread(new Misreading(0, 0, 1), 1, gauge, 0.1, least);
            // The vanes and the accelerometer are measured against pitch, and a nominal mass is weighed by it.
            case PITCH ->
                new Signature(
                        sum(
                                one(Channel.PITCH, 1),
                                sum(one(Channel.VANE_OFFSET, -1), one(Channel.LONGITUDINAL_OFFSET, -Units.G))),
                        List.of(
                                one(Channel.VANE_OFFSET, 0.3),
                                one(Channel.LONGITUDINAL_OFFSET, 0.5 * Units.G),
                                one(Channel.NORMAL_OFFSET, 0.1 * Units.G),
                                airframe(0.1 / pitchPerFuel(gauge))),
                        least);
            default -> new Signature(one(mode.channel().orElseThrow(), 1), List.of(), least);
        };
    }

    /** The curves' slopes are uncertain by a share of each effect, and by {@code spill} of the largest. */
    private Signature misread(Misreading misreading, double size, PowerGauge gauge, double spill, double least) {
        double[] effect = scaled(model.usual().effect(misreading, gauge), 1 / size);
        double airframe = effect[gauge == PowerGauge.NONE ? Channel.FUEL.index : Channel.AIRFRAME.index];
        double flow = effect[Channel.FLOW_1.index];
        double pitch = effect[Channel.PITCH.index];
        double largest = Math.max(
                Math.max(Math.abs(airframe), Math.abs(flow)), spill == 0 ? 0 : Math.abs(pitch / pitchPerFuel(gauge)));
        return new Signature(
                effect,
                List.of(
                        airframe(StrictMath.hypot(0.15 * airframe, spill * largest)),
                        engineSplit(StrictMath.hypot(0.15 * flow, (0.05 + spill / 2) * largest)),
                        exhausts(engine ->
                                StrictMath.hypot(0.3 * effect[Channel.EXHAUST_1.index], (0.05 + spill) * largest)),
                        one(Channel.PITCH, spill * pitch),
                        one(Channel.STABILISER, 0.5 * effect[Channel.STABILISER.index]),
                        one(Channel.VANE_OFFSET, 0.2 * pitch)),
                least);
    }

    /** The pitch that goes with the weight which would burn one unit more. */
    private double pitchPerFuel(PowerGauge gauge) {
        double[] weight = of(FaultMode.of(Kind.WEIGHT), gauge).effect();
        return Math.max(Units.DEGREE, weight[Channel.PITCH.index] / Math.max(0.3, weight[Channel.FUEL.index]));
    }

    private double[] airframe(double size) {
        return sum(one(Channel.FUEL, size), one(Channel.AIRFRAME, size));
    }

    /** Fuel that the engine curve puts down to the engines, and not to the airframe. */
    private double[] engineSplit(double size) {
        return sum(flows(engine -> size), airframe(-size));
    }

    private double[] flows(IntToDoubleFunction size) {
        double[] values = one(Channel.FUEL, 0);
        for (int engine = 1; engine <= engines; engine++) {
            values[Channel.flow(engine).index] = size.applyAsDouble(engine);
            values[Channel.FUEL.index] += size.applyAsDouble(engine) / engines;
        }
        return values;
    }

    private double[] exhausts(IntToDoubleFunction size) {
        double[] values = one(Channel.FUEL, 0);
        for (int engine = 1; engine <= engines; engine++) {
            values[Channel.exhaust(engine).index] = size.applyAsDouble(engine);
        }
        return values;
    }

    private double[] one(Channel channel, double size) {
        double[] values = new double[Channel.all(engines).size()];
        values[channel.index] = size;
        return values;
    }

    private static double[] sum(double[] one, double[] other) {
        return MathArrays.ebeAdd(one, other);
    }

    private static double[] scaled(double[] values, double factor) {
        return MathArrays.scale(factor, values);
    }
}

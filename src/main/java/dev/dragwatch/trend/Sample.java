package dev.dragwatch.trend;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.BookModel;
import dev.dragwatch.aero.Gravity;
import dev.dragwatch.aero.Units;
import dev.dragwatch.estimation.CruiseSummary;
import dev.dragwatch.estimation.EngineSummary;
import dev.dragwatch.estimation.SensorSummary;
import dev.dragwatch.estimation.Witnesses;
import dev.dragwatch.trend.curve.Cubic;
import dev.dragwatch.trend.curve.Curve;
import dev.dragwatch.trend.curve.CurvePoint;
import dev.dragwatch.trend.curve.WeightError;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An accepted flight as the statistics see it. Single precision halves a checkpoint, and is far finer than a flight. */
final class Sample implements Serializable {
    static final double USUAL_N1 = 0.92;
    static final double USUAL_EPR = 1.3;

    // One unit of each condition is about its spread in an airline's cruise, so that one prior suits them all.
    private static final double USUAL_LIFT = 0.5;
    private static final double LIFT_UNIT = 0.06;
    private static final double MACH_UNIT = 0.02;
    private static final double LOG_PRESSURE_UNIT = 0.15;
    private static final double KELVIN_UNIT = 10;
    private static final double LOG_GAUGE_UNIT = 0.05;

    // Corrected fuel flow and exhaust temperature go roughly with these powers of either gauge; the curves learn the
    // rest.
    private static final double FLOW_EXPONENT = 2.8;
    private static final double EXHAUST_EXPONENT = 1;

    private static final double MOST_MASS_EFFECT = 1.5;

    /** Loads vary about six times as much as load sheets err. */
    static final float NOMINAL_VARIANCE = 36;

    final long time;
    final PowerGauge gauge;

    /** The percent more fuel that the book gives for one percent more mass. */
    final float massEffect;

    /** Each channel, less what the conditions, the route and the fleet's day explain. */
    final float[] own;

    /** What the sister tails shared that day. */
    final float[] fleet;

    Routes.@Nullable Leg leg;

    /** Whether its weight rests on a nominal zero-fuel mass. */
    boolean nominalMass;

    /** Whether lift has corrected that weight, against the tail's flights that have a true one. */
    boolean weighed;

    /** The logarithm of its fuel flow over the planning table's; NaN outside the table. */
    float overPlan = Float.NaN;

    /** How far the sisters on this route and day were from their usual fuel; NaN if there were none. */
    float sistersFuel = Float.NaN;

    /** This flight's variance over the fleet's usual one: a wrong weight matters more where lift is high. */
    float relativeVariance;

    /** What the curves' errors add to that. */
    float curveVariance;

    private final float lift;
    private final float mach;
    private final float pressure;
    private final float isaDeviation;
    private final float bookAngle;
    private final float[] power;
    private final float[] raw;

    /** The part of its raw fuel that is load, which the curves leave alone; NaN unless it was weighed by the book. */
    private float loadFuel = Float.NaN;

    Sample(Instant start, CruiseSummary cruise, AircraftType type) {
        time = start.getEpochSecond();
        double usualMach = type.designMach() + MACH_UNIT;
        double usualPressure = 0.85
                * type.maxTakeoffMassKg()
                * Units.G
                / (USUAL_LIFT * type.wingAreaM2() * Atmosphere.dynamicPressure(1, usualMach));
        Air air = cruise.air();
        lift = (float) ((cruise.cl() - USUAL_LIFT) / LIFT_UNIT);
        mach = (float) ((cruise.mach() - usualMach) / MACH_UNIT);
        pressure = (float) (StrictMath.log(air.pressure() / usualPressure) / LOG_PRESSURE_UNIT);
        isaDeviation = (float)
                ((cruise.temperature() - Atmosphere.standardTemperature(cruise.pressureAltitude())) / KELVIN_UNIT);
        BookModel book = new BookModel(type);
        massEffect = (float) Math.min(
                MOST_MASS_EFFECT,
                100 * (book.fuelFlow(air, 1.01 * cruise.mass()) / book.fuelFlow(air, cruise.mass()) - 1));
        bookAngle = (float) (cruise.cl() / book.liftSlope(cruise.mach()));
        gauge = gauge(cruise.engines(), type);
        power = new float[gauge == PowerGauge.NONE ? 0 : type.engines()];
        raw = new float[Channel.all(type.engines()).size()];
        own = new float[raw.length];
        fleet = new float[raw.length];
        Arrays.fill(raw, Float.NaN);
        readChannels(cruise);
    }

    private void readChannels(CruiseSummary cruise) {
        SensorSummary sensors = cruise.sensors();
        Witnesses witnesses = cruise.witnesses();
        double fuel = StrictMath.log1p(cruise.fuelDeviation());
        if (Double.isNaN(witnesses.gravity())) {
            // The result was made with standard gravity. Its direction is unknown, so a usual one puts it right on
            // average.
            double gravity = Gravity.apparent(
                    Math.PI / 4, cruise.pressureAltitude(), cruise.air().trueAirspeed(), 0);
            fuel -= massEffect * StrictMath.log(gravity / Units.G);
        }
        put(Channel.FUEL, fuel);
        put(Channel.PITCH, witnesses.angleOfAttack() - bookAngle);
        put(Channel.STABILISER, witnesses.stabiliser());
        put(Channel.AILERON, witnesses.aileron());
        put(Channel.RUDDER, witnesses.rudder());
        put(Channel.VANE_OFFSET, sensors.vaneOffset());
        put(Channel.VANE_SPLIT, sensors.vaneSplit());
        put(Channel.LONGITUDINAL_OFFSET, sensors.longitudinalOffset());
        put(Channel.NORMAL_OFFSET, sensors.normalOffset());
        put(Channel.FUEL_MISMATCH, StrictMath.log1p(sensors.fuelMismatch()));
        for (int i = 0; i < power.length; i++) {
            EngineSummary engine = cruise.engines().get(i);
            double log =
                    StrictMath.log(gauge == PowerGauge.N1 ? engine.correctedN1() / USUAL_N1 : engine.epr() / USUAL_EPR);
            double flow = StrictMath.log(engine.correctedFuelFlow()) - FLOW_EXPONENT * log;
            power[i] = (float) (log / LOG_GAUGE_UNIT);
            put(Channel.flow(i + 1), flow);
            put(Channel.exhaust(i + 1), StrictMath.log(engine.correctedEgt()) - EXHAUST_EXPONENT * log);
            fuel -= flow / power.length;
        }
        put(Channel.AIRFRAME, power.length == 0 ? Double.NaN : fuel);
    }

    private void put(Channel channel, double value) {
        raw[channel.index] = Double.isFinite(value) ? (float) value : Float.NaN;
    }

    private static PowerGauge gauge(List<EngineSummary> engines, AircraftType type) {
        if (engines.size() != type.engines() || !engines.stream().allMatch(each -> each.correctedFuelFlow() > 0)) {
            return PowerGauge.NONE;
        }
        if (engines.stream().allMatch(each -> each.correctedN1() > 0)) {
            return PowerGauge.N1;
        }
        return engines.stream().allMatch(each -> each.epr() > 0) ? PowerGauge.EPR : PowerGauge.NONE;
    }

    boolean isUsable() {
        return Float.isFinite(lift + mach + pressure + isaDeviation + raw[Channel.FUEL.index] + massEffect);
    }

    /** How much more pitch one unit more of the logarithm of weight needs, by the book. */
    double pitchPerWeight() {
        return bookAngle;
    }

    long day() {
        return Math.floorDiv(time, Duration.ofDays(1).toSeconds());
    }

    double isaDeviation() {
        return KELVIN_UNIT * isaDeviation;
    }

    /** The share of its route's usual error that is still unknown. */
    double routeUnknown() {
        return leg == null ? 1 : leg.unknown;
    }

    /** Puts a load that lift has weighed back in, as this much fuel and this pitch. */
    void carry(double fuel, double pitch) {
        loadFuel = (float) fuel;
        raw[Channel.FUEL.index] += loadFuel;
        raw[Channel.AIRFRAME.index] += loadFuel;
        put(Channel.PITCH, pitch);
    }

    /** Compares the air with the sisters' reading of it. */
    void compareAir(double sistersIsaDeviation) {
        int air = Channel.AIR_TEMPERATURE.index;
        put(Channel.AIR_TEMPERATURE, isaDeviation() - sistersIsaDeviation);
        own[air] = raw[air] - onRoute(air) - fleet[air];
    }

    void shareWithFleet(double[] level) {
        for (int i = 0; i < own.length; i++) {
            own[i] += fleet[i] - (float) level[i];
            fleet[i] = (float) level[i];
        }
    }

    float onRoute(int channel) {
        return leg == null ? 0 : leg.level[channel];
    }

    /**
     * Takes out all that is known not to be the tail's.
     *
     * @param judgedBy the engines' channels count only by this gauge
     * @param amongKnownWeights whether other flights of the tail have a true weight, which its noise is learnt from
     */
    void normalise(Curves curves, PowerGauge judgedBy, boolean amongKnownWeights) {
        Terms terms = new Terms(curves.engines());
        addTerms(1, terms);
        double[] expected = curves.expected(terms, gauge);
        for (int i = 0; i < own.length; i++) {
            own[i] = i >= Channel.AIRFRAME.index && gauge != judgedBy
                    ? Float.NaN
                    : (float) (raw[i] - expected[i] - onRoute(i) - fleet[i]);
        }
        relativeVariance = (float) WeightError.relativeVariance(massEffect / curves.usualMassEffect())
                * (amongKnownWeights && nominalMass && !weighed ? NOMINAL_VARIANCE : 1);
        curveVariance = (float) curves.relativeVariance(terms, gauge);
    }

    void addTerms(double weight, Terms sum) {
        Cubic.add(lift, mach, pressure, isaDeviation, weight, sum.lift());
        for (int i = 0; i < power.length; i++) {
            Cubic.add(power[i], mach, pressure, isaDeviation, weight, sum.sums[i + 1]);
        }
    }

    /** Engines share most of their scatter, so a flight gives one mean of them. The response is NaN where it has none. */
    CurvePoint point(Curve curve) {
        return switch (curve) {
            case FUEL ->
                Float.isNaN(loadFuel)
                        ? onLift(Channel.FUEL, -massEffect)
                        : onLift(raw[Channel.FUEL.index] - loadFuel, -massEffect);
            case PITCH -> Float.isNaN(loadFuel) ? onLift(Channel.PITCH, -bookAngle) : onLift(Double.NaN, 0);
            case STABILISER -> onLift(Channel.STABILISER, 0);
            case VANE -> onLift(Channel.VANE_OFFSET, 0);
            case FLOW_BY_N1 -> onPower(PowerGauge.N1, Channel::flow);
            case FLOW_BY_EPR -> onPower(PowerGauge.EPR, Channel::flow);
            case EXHAUST_BY_N1 -> onPower(PowerGauge.N1, Channel::exhaust);
            case EXHAUST_BY_EPR -> onPower(PowerGauge.EPR, Channel::exhaust);
        };
    }

    private CurvePoint onLift(Channel channel, double perWeight) {
        return onLift(raw[channel.index] - onRoute(channel.index), perWeight);
    }

    private CurvePoint onLift(double response, double perWeight) {
        return new CurvePoint(lift, mach, pressure, isaDeviation, response, lift + USUAL_LIFT / LIFT_UNIT, perWeight);
    }

    private CurvePoint onPower(PowerGauge by, IntFunction<Channel> channel) {
        double load = 0;
        double response = gauge == by ? 0 : Double.NaN;
        for (int i = 0; i < power.length; i++) {
            int index = channel.apply(i + 1).index;
            load += power[i] / power.length;
            response += (raw[index] - onRoute(index)) / power.length;
        }
        return new CurvePoint(load, mach, pressure, isaDeviation, response, 0, 0);
    }
}

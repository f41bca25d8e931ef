package dev.dragwatch.trend;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.BookModel;
import dev.dragwatch.aero.Units;
import dev.dragwatch.estimation.CruiseSummary;
import dev.dragwatch.estimation.EngineSummary;
import java.io.Serializable;
import java.time.Instant;
import java.util.List;

/** An accepted flight as the statistics see it. Single precision halves a checkpoint, and is far finer than a flight. */
final class Sample implements Serializable {
    // One unit of each condition is about its spread in an airline's cruise, so that one prior suits them all.
    private static final double USUAL_LIFT = 0.5;
    private static final double LIFT_UNIT = 0.06;
    private static final double MACH_UNIT = 0.02;
    private static final double LOG_PRESSURE_UNIT = 0.15;
    private static final double KELVIN_UNIT = 10;
    private static final double USUAL_N1 = 0.92;
    private static final double USUAL_EPR = 1.3;
    private static final double LOG_GAUGE_UNIT = 0.05;

    /** Corrected fuel flow goes roughly with this power of either gauge; the curve learns the rest. */
    private static final double GAUGE_EXPONENT = 2.8;

    private static final double MOST_MASS_EFFECT = 1.5;

    final long time;
    final PowerGauge gauge;

    /** Whether the flow meters are under suspicion, which leaves only the airframe's part usable. */
    boolean metersSuspect;

    private final float lift;
    private final float mach;
    private final float pressure;
    private final float isaDeviation;
    private final float fuel;

    /** The percent more fuel that the book gives for one percent more mass. */
    final float massEffect;

    private final float longitudinal;
    private final float normal;
    private final float vane;
    private final float split;
    private final float mismatch;
    private final float[] flow;
    private final float[] power;

    // What the fleet's curves make of these conditions, and the variance of that.
    private float fuelCurve;
    private float vaneCurve;
    private final float[] flowCurve;
    private float fuelCurveVariance;
    private float vaneCurveVariance;
    private float flowCurveVariance;
    private float relativeVariance;

    Sample(Instant start, CruiseSummary cruise, AircraftType type) {
        time = start.getEpochSecond();
        double usualMach = type.designMach() + MACH_UNIT;
        double usualPressure = 0.85
                * type.maxTakeoffMassKg()
                * Units.G
                / (USUAL_LIFT * type.wingAreaM2() * Atmosphere.dynamicPressure(1, usualMach));
        lift = (float) ((cruise.cl() - USUAL_LIFT) / LIFT_UNIT);
        mach = (float) ((cruise.mach() - usualMach) / MACH_UNIT);
        pressure = (float)
                (StrictMath.log(Atmosphere.pressure(cruise.pressureAltitude()) / usualPressure) / LOG_PRESSURE_UNIT);
        isaDeviation = (float)
                ((cruise.temperature() - Atmosphere.standardTemperature(cruise.pressureAltitude())) / KELVIN_UNIT);
        fuel = (float) StrictMath.log1p(cruise.fuelDeviation());
        BookModel book = new BookModel(type);
        Air air = Air.at(cruise.pressureAltitude(), cruise.temperature(), cruise.mach());
        massEffect = (float) Math.min(
                MOST_MASS_EFFECT,
                100 * (book.fuelFlow(air, 1.01 * cruise.mass()) / book.fuelFlow(air, cruise.mass()) - 1));
        longitudinal = (float) cruise.sensors().longitudinalOffset();
        normal = (float) cruise.sensors().normalOffset();
        vane = (float) cruise.sensors().vaneOffset();
        split = (float) cruise.sensors().vaneSplit();
        mismatch = (float) StrictMath.log1p(cruise.sensors().fuelMismatch());
        gauge = gauge(cruise.engines(), type);
        int engines = gauge == PowerGauge.NONE ? 0 : type.engines();
        flow = new float[engines];
        power = new float[engines];
        flowCurve = new float[engines];
        for (int i = 0; i < engines; i++) {
            EngineSummary engine = cruise.engines().get(i);
            double log =
                    StrictMath.log(gauge == PowerGauge.N1 ? engine.correctedN1() / USUAL_N1 : engine.epr() / USUAL_EPR);
            power[i] = (float) (log / LOG_GAUGE_UNIT);
            flow[i] = (float) (StrictMath.log(engine.correctedFuelFlow()) - GAUGE_EXPONENT * log);
        }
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
        return Float.isFinite(lift + mach + pressure + isaDeviation + fuel + massEffect);
    }

    void normalise(FleetModel model) {
        double[] terms = terms(Curve.FUEL);
        fuelCurve = (float) model.fit(Curve.FUEL).at(terms);
        fuelCurveVariance = (float) model.fit(Curve.FUEL).curveVariance(terms);
        double ratio = massEffect / model.usualMassEffect();
        relativeVariance = (float) (1 - WeightError.USUAL_SHARE + WeightError.USUAL_SHARE * ratio * ratio);
        if (Float.isFinite(vane)) {
            vaneCurve = (float) model.fit(Curve.VANE).at(terms);
            vaneCurveVariance = (float) model.fit(Curve.VANE).curveVariance(terms);
        }
        if (gauge != PowerGauge.NONE) {
            CurveFit fit = model.fit(Curve.of(gauge));
            flowCurveVariance = (float) fit.curveVariance(terms(Curve.of(gauge)));
            for (int i = 0; i < flow.length; i++) {
                double[] own = new double[Cubic.TERMS];
                addTerms(power[i], 1, own);
                flowCurve[i] = (float) fit.at(own);
            }
        }
    }

    /** What a curve is fitted to, or NaN. Engines share most of their scatter, so a flight gives one mean of them. */
    double response(Curve curve) {
        return switch (curve) {
            case FUEL -> fuel;
            case VANE -> vane;
            case N1, EPR -> gauge != PowerGauge.NONE && Curve.of(gauge) == curve ? mean(flow) : Double.NaN;
        };
    }

    double[] terms(Curve curve) {
        double[] terms = new double[Cubic.TERMS];
        addTerms(curve, 1, terms);
        return terms;
    }

    /**
     * A wrong weight raises the lift coefficient and lowers the deviation together, which a regression takes for a
     * slope. Adds that false covariance, for a weight error of unit variance.
     */
    void addWeightErrorEffect(double weight, double[] sum) {
        double step = 0.01;
        double liftStep = step * (lift + USUAL_LIFT / LIFT_UNIT);
        addTerms(lift + liftStep, -weight * massEffect / (2 * step), sum);
        addTerms(lift - liftStep, weight * massEffect / (2 * step), sum);
    }

    /** The channel's value before normalisation; not finite where this flight does not give it. */
    double raw(Channel channel) {
        if (channel.gauge() != PowerGauge.NONE && channel.gauge() != gauge) {
            return Double.NaN;
        }
        return switch (channel.kind()) {
            case FUEL -> metersSuspect ? Double.NaN : fuel;
            case AIRFRAME -> fuel - mean(flow);
            case ENGINE -> metersSuspect ? Double.NaN : flow[channel.engine() - 1];
            case LONGITUDINAL_OFFSET -> longitudinal;
            case NORMAL_OFFSET -> normal;
            case VANE_OFFSET -> vane;
            case VANE_SPLIT -> split;
            case FUEL_MISMATCH -> mismatch;
        };
    }

    /** The part of {@link #raw} that is due to the conditions. */
    double expected(Channel channel) {
        return switch (channel.kind()) {
            case FUEL -> fuelCurve;
            case AIRFRAME -> fuelCurve - mean(flowCurve);
            case ENGINE -> flowCurve[channel.engine() - 1];
            case VANE_OFFSET -> vaneCurve;
            default -> 0;
        };
    }

    /** This flight's variance over the fleet's usual one: a wrong weight matters more where lift is high. */
    double relativeVariance(Channel channel) {
        return channel.kind() == Channel.Kind.FUEL || channel.kind() == Channel.Kind.AIRFRAME ? relativeVariance : 1;
    }

    /** The variance of {@link #expected}. */
    double curveVariance(Channel channel) {
        return switch (channel.kind()) {
            case FUEL -> fuelCurveVariance;
            case AIRFRAME -> fuelCurveVariance + flowCurveVariance;
            case ENGINE -> flowCurveVariance;
            case VANE_OFFSET -> vaneCurveVariance;
            default -> 0;
        };
    }

    /** Adds the terms behind {@link #expected}, {@code weight} times. */
    void addTerms(Channel channel, double weight, Terms sum) {
        switch (channel.kind()) {
            case FUEL -> addTerms(Curve.FUEL, weight, sum.of(Curve.FUEL));
            case AIRFRAME -> {
                addTerms(Curve.FUEL, weight, sum.of(Curve.FUEL));
                addTerms(Curve.of(gauge), -weight, sum.of(Curve.of(gauge)));
            }
            case ENGINE -> addTerms(power[channel.engine() - 1], weight, sum.of(Curve.of(gauge)));
            case VANE_OFFSET -> addTerms(Curve.VANE, weight, sum.of(Curve.VANE));
            default -> {}
        }
    }

    private void addTerms(Curve curve, double weight, double[] sum) {
        if (curve == Curve.FUEL || curve == Curve.VANE) {
            addTerms(lift, weight, sum);
        } else {
            for (float each : power) {
                addTerms(each, weight / power.length, sum);
            }
        }
    }

    private void addTerms(double load, double weight, double[] sum) {
        Cubic.add(load, mach, pressure, isaDeviation, weight, sum);
    }

    private static double mean(float[] values) {
        double sum = 0;
        for (float value : values) {
            sum += value;
        }
        return sum / values.length;
    }
}

package dev.dragwatch.cruise;

import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.Units;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Signal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes a flight's segments ready for the estimator. Drag is only 0.06 g, so ordinary sensor offsets would swamp it: they
 * are measured against the flight path and removed, and where a sensor cannot be used the flight path stands in for it.
 */
public final class Calibrator {
    /** Far above any offset seen in service, and far below the 1 g or 2 g that another convention gives. */
    private static final double LARGEST_OFFSET = 0.2 * Units.G;

    /** Only the split of lift between coefficients depends on this, when no angle is recorded at all. */
    private static final double USUAL_ALPHA = 2.5 * Units.DEGREE;

    private final Flight flight;
    private final boolean longitudinalFollowsPath;

    public Calibrator(Flight flight) {
        this.flight = flight;
        longitudinalFollowsPath = LongitudinalSense.isStandard(flight);
    }

    /**
     * Observations with the offsets removed.
     *
     * @param from the second of the segment from which the sensors are made to agree with the path. It should start the
     *     part that gives the result, so that a sensor that drifts or sticks cannot bias that.
     */
    public Calibration calibrate(Segment segment, int from) {
        FlightPath path = FlightPath.of(flight, segment);
        double[] pitch = segment.filled(flight, Signal.PITCH);
        double[] alpha = bodyAlpha(pitch, path);
        double[] pathX = new double[alpha.length];
        double[] pathZ = new double[alpha.length];
        for (int i = 0; i < alpha.length; i++) {
            double sin = Math.sin(alpha[i]);
            double cos = Math.sqrt(1 - sin * sin);
            pathX[i] = path.along()[i] * cos + path.across()[i] * sin;
            pathZ[i] = path.across()[i] * cos - path.along()[i] * sin;
        }
        // Without pitch, an accelerometer cannot tell acceleration from attitude.
        Accelerometer x = Accelerometer.of(
                pitch != null && longitudinalFollowsPath
                        ? segment.filled(flight, Signal.LONGITUDINAL_ACCELERATION)
                        : null,
                pathX,
                from);
        Accelerometer z = Accelerometer.of(segment.filled(flight, Signal.NORMAL_ACCELERATION), pathZ, from);
        double[] vanes = vanes(segment);
        return new Calibration(
                observations(segment, alpha, x.values(), z.values()),
                x.offset(),
                z.offset(),
                vanes == null || pitch == null ? Double.NaN : SegmentMath.mean(vanes) - SegmentMath.mean(alpha),
                segment.mean(flight, Signal.VANE_LEFT) - segment.mean(flight, Signal.VANE_RIGHT),
                path.gravity(),
                path.wind(),
                pitch != null);
    }

    /** The paper's way: vanes and accelerometers as recorded. The offsets are still measured, but stay in. */
    public Calibration asRecorded(Segment segment) {
        Calibration calibrated = calibrate(segment, 0);
        Observations path = calibrated.observations();
        return new Calibration(
                observations(
                        segment,
                        Objects.requireNonNullElse(vanes(segment), path.alpha()),
                        shifted(path.ax(), calibrated.longitudinalOffset()),
                        shifted(path.az(), calibrated.normalOffset())),
                calibrated.longitudinalOffset(),
                calibrated.normalOffset(),
                calibrated.vaneOffset(),
                calibrated.vaneSplit(),
                calibrated.gravity(),
                calibrated.wind(),
                false);
    }

    /** One accelerometer without its offset, or the flight path in its place. */
    private record Accelerometer(double[] values, double offset) {
        static Accelerometer of(double @Nullable [] measured, double[] path, int from) {
            if (measured != null) {
                double offset = SegmentMath.taperedDifference(measured, path, from);
                if (Math.abs(offset) < LARGEST_OFFSET) {
                    return new Accelerometer(shifted(measured, -offset), offset);
                }
            }
            return new Accelerometer(path, Double.NaN);
        }
    }

    private static double[] shifted(double[] values, double by) {
        double[] shifted = values.clone();
        for (int i = 0; i < shifted.length && !Double.isNaN(by); i++) {
            shifted[i] += by;
        }
        return shifted;
    }

    /** Vanes move in steps of 0.35°, which is 10 % of drag, and read a local angle: pitch less the path is far better. */
    private static double[] bodyAlpha(double @Nullable [] pitch, FlightPath path) {
        double[] alpha = new double[path.gamma().length];
        for (int i = 0; i < alpha.length; i++) {
            alpha[i] = pitch == null ? USUAL_ALPHA : pitch[i] - path.gamma()[i];
        }
        return alpha;
    }

    private double @Nullable [] vanes(Segment segment) {
        double[] left = segment.filled(flight, Signal.VANE_LEFT);
        double[] right = segment.filled(flight, Signal.VANE_RIGHT);
        if (left == null || right == null) {
            return left == null ? right : left;
        }
        for (int i = 0; i < left.length; i++) {
            left[i] = (left[i] + right[i]) / 2;
        }
        return left;
    }

    private Observations observations(Segment segment, double[] alpha, double[] ax, double[] az) {
        double[] mach = segment.slice(flight, Signal.MACH);
        double[] altitude = segment.slice(flight, Signal.PRESSURE_ALTITUDE);
        double level = SegmentMath.mean(altitude);
        double pressure = Atmosphere.pressure(level);
        double scaleHeight = Atmosphere.GAS_CONSTANT * Atmosphere.standardTemperature(level) / Units.G;
        double[] dynamicPressure = new double[mach.length];
        for (int i = 0; i < mach.length; i++) {
            double above = (altitude[i] - level) / scaleHeight;
            dynamicPressure[i] = Atmosphere.dynamicPressure(pressure * (1 - above + above * above / 2), mach[i]);
        }
        return new Observations(
                alpha,
                Objects.requireNonNullElseGet(segment.filled(flight, Signal.PITCH_RATE), () -> new double[mach.length]),
                Objects.requireNonNullElse(segment.filled(flight, Signal.PITCH), alpha),
                segment.slice(flight, Signal.TRUE_AIRSPEED),
                mach,
                dynamicPressure,
                segment.slice(flight, Signal.GROSS_MASS),
                segment.slice(flight, Signal.FUEL_FLOW_TOTAL),
                ax,
                az);
    }
}

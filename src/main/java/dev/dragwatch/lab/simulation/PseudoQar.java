package dev.dragwatch.lab.simulation;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.Units;
import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.DatasetCreationOptions;
import io.jhdf.api.WritableDataset;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Records a simulated flight as a QAR would: at the paper's rates and steps, with noise and offsets, in HDF5. */
public final class PseudoQar {
    private static final double ACCELEROMETER_STEP_G = 0.0039;
    private static final double VANE_STEP_DEG = 0.3516;
    private static final double SURFACE_STEP_DEG = 0.088;
    private static final double FINE_STEP = 0.0001;
    private static final int CHUNK = 16_384;

    private final SimulatedFlight flight;
    private final Trajectory path;
    private final SplittableRandom random;
    private final WritableHdfFile file;
    private final World world;
    private final AircraftState.Misreadings errors;

    private PseudoQar(SimulatedFlight flight, World world, SplittableRandom random, WritableHdfFile file) {
        this.flight = flight;
        this.random = random;
        this.file = file;
        this.world = world;
        path = flight.path;
        errors = flight.state.errors();
    }

    public static void write(
            SimulatedFlight flight, World world, String tail, Instant start, Path target, SplittableRandom random) {
        try (WritableHdfFile file = HdfFile.write(target)) {
            file.putAttribute("tail", tail);
            file.putAttribute("start_time", start.toString());
            PseudoQar recorder = new PseudoQar(flight, world, random, file);
            recorder.airData();
            recorder.motion();
            recorder.engines();
            recorder.witnesses();
        }
    }

    private void airData() {
        List<Air> air = IntStream.range(0, path.seconds)
                .mapToObj(t -> errors.air(path.air(t)))
                .toList();
        put("ALT_STD", "ft", 1, 3, 1, t -> path.altitude[t] / Units.FOOT);
        put("MACH", "mach", 1, 0.0004, 0.001, t -> air.get(t).mach());
        put("TAS", "knots", 1, 0.25, FINE_STEP, t -> air.get(t).trueAirspeed() / Units.KNOT);
        put(
                "TAT",
                "degC",
                1,
                0.1,
                0.25,
                t -> air.get(t).theta() * Atmosphere.SEA_LEVEL_TEMPERATURE - Units.ZERO_CELSIUS);
        put("WIN_SPD", "knots", 2, 0.4, 1, t -> Math.abs(path.windSpeed[t]) / Units.KNOT);
        put("WIN_DIR", "deg", 2, 0.3, 0.0039, t -> path.windFrom / Units.DEGREE);
        put("AOAL", "deg", 4, 0.12, VANE_STEP_DEG, t -> (flight.alpha[t] + errors.leftVane()) / Units.DEGREE);
        put("AOAR", "deg", 4, 0.12, VANE_STEP_DEG, t -> (flight.alpha[t] + errors.rightVane()) / Units.DEGREE);
        // The error is in the load sheet, so it stays the same number of kilograms all flight.

        if (world.records(World.Omission.WEIGHT)) {
            put("GW", "lbs", 1.0 / 64, 0, 40, t -> (flight.mass[t] + errors.mass() * flight.mass[0]) / Units.POUND);
        } else {
            put("FQTY", "lbs", 1, 0, 8, t -> (flight.takeoffFuel - flight.mass[0] + flight.mass[t]) / Units.POUND);
        }
    }

    private void motion() {
        double[] pitch = IntStream.range(0, path.seconds)
                .mapToDouble(t -> flight.gamma[t] + flight.alpha[t] * Math.cos(path.roll[t]))
                .toArray();
        put("LONG", "g", 16, 0.0026, ACCELEROMETER_STEP_G, t -> (flight.ax[t] + errors.longitudinal()) / Units.G);
        put(
                "VRTG",
                "g",
                16,
                0.004,
                ACCELEROMETER_STEP_G,
                t -> (flight.az[t] + errors.normal() + path.turbulence[t] * random.nextGaussian()) / Units.G);
        if (world.records(World.Omission.ATTITUDE)) {
            put(
                    "PITCH",
                    "deg",
                    4,
                    0.02,
                    Math.max(FINE_STEP, world.get(World.Size.PITCH_STEP_DEG)),
                    t -> (pitch[t] + errors.pitch()) / Units.DEGREE);
            put("PITCH_RATE", "deg/s", 8, 0.02, FINE_STEP, t -> SimulatedFlight.rate(pitch, t) / Units.DEGREE);
            put("FLT_PATH", "deg", 1, 0.02, FINE_STEP, t -> flight.gamma[t] / Units.DEGREE);
            put("ROLL", "deg", 2, 0.1, 0.01, t -> path.roll[t] / Units.DEGREE);
        }
        put("GS", "knots", 1, 0.1, 0.25, t -> path.groundSpeed(t) / Units.KNOT);
        put("HEADING", "deg", 1, 0.02, 0.01, t -> path.heading[t] / Units.DEGREE);
        put("LATP", "deg", 1, 0, FINE_STEP, t -> path.latitude[t] / Units.DEGREE);
    }

    private void engines() {
        for (int engine = 0; engine < flight.fuelFlow.length; engine++) {
            double[] flow = flight.fuelFlow[engine];
            double meterError = flight.state.engines().get(engine).meterError();
            put(
                    "FF" + (engine + 1),
                    "lbs/h",
                    1,
                    0,
                    0.001,
                    t -> flow[t] * (1 + meterError + 0.004 * random.nextGaussian()) * Units.HOUR / Units.POUND);
            if (world.records(World.Omission.FAN_SPEED)) {
                double error = flight.state.engines().get(engine).fanSpeedError();
                int position = engine;
                IntToDoubleFunction gauge =
                        t -> flight.isShutDown(position, t) ? 0 : 100 * flight.gauge[t] * (1 + error);
                if (flight.type.hasPropellers()) {
                    put("TQ" + (engine + 1), "%", 1, 0.2, 0.1, gauge);
                    put("NP" + (engine + 1), "%", 1, 0.05, 0.1, t -> 100 * TruePhysics.PROPELLER_SPEED);
                } else {
                    put("N1_" + (engine + 1), "%", 1, 0.04, 0.0625, gauge);
                }
            }
        }
    }

    private void witnesses() {
        GateToGate whole = path.whole;
        if (whole != null) {
            put("FLAPS", "deg", 1, 0, 1, t -> Math.ceil(30 * whole.flaps(t)));
            put("GEAR_DOWN", "", 1, 0, 1, t -> whole.isGearDown(t) ? 1 : 0);
        }
        if (world.records(World.Omission.POSITION)) {
            put("LONP", "deg", 1, 0, FINE_STEP, t -> path.longitude[t] / Units.DEGREE);
        }
        if (world.records(World.Omission.TRIM)) {
            put("STAB", "deg", 1, 0.03, SURFACE_STEP_DEG, t -> flight.stabiliser[t] / Units.DEGREE);
            put(
                    "AILERON",
                    "deg",
                    1,
                    0.1,
                    SURFACE_STEP_DEG,
                    t -> flight.state.trim().aileron() / Units.DEGREE);
            put(
                    "RUDDER",
                    "deg",
                    1,
                    0.1,
                    SURFACE_STEP_DEG,
                    t -> flight.state.trim().rudder() / Units.DEGREE);
        }
        for (int engine = 0; engine < flight.fuelFlow.length && world.records(World.Omission.EXHAUST); engine++) {
            double rise = flight.state.engines().get(engine).exhaustRise();
            put("EGT" + (engine + 1), "degC", 1, 0.5, 1, t -> flight.exhaustTemperature[t] + rise - Units.ZERO_CELSIUS);
        }
    }

    /** Samples a truth that is known each second, linearly between those. */
    private void put(String code, String units, double hz, double noise, double step, IntToDoubleFunction truth) {
        double[] each = IntStream.range(0, path.seconds).mapToDouble(truth).toArray();
        boolean compass = code.equals("HEADING") || code.equals("WIN_DIR");
        float[] samples = new float[(int) Math.ceil(path.seconds * hz)];
        for (int i = 0; i < samples.length; i++) {
            double time = i / hz;
            int t = (int) time;
            double value = each[t]
                    + (time - t) * (each[Math.min(t + 1, each.length - 1)] - each[t])
                    + noise * random.nextGaussian();
            samples[i] = (float) (step * Math.rint((compass ? value - 360 * Math.floor(value / 360) : value) / step));
        }
        WritableDataset dataset = file.putDataset(
                code,
                samples,
                DatasetCreationOptions.builder()
                        .chunkDimensions(Math.min(samples.length, CHUNK))
                        .shuffle()
                        .deflate(1)
                        .build());
        dataset.putAttribute("frequency", hz);
        dataset.putAttribute("units", units);
    }
}

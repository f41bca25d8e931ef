package dev.dragwatch.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.aero.ForceModel;
import dev.dragwatch.aero.Units;
import dev.dragwatch.cruise.CruiseLimits;
import dev.dragwatch.cruise.Segment;
import dev.dragwatch.estimation.measurement.SensorSummary;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.lab.simulation.AircraftState;
import dev.dragwatch.lab.simulation.FlightPlan;
import dev.dragwatch.lab.simulation.PseudoQar;
import dev.dragwatch.lab.simulation.SimulatedFlight;
import dev.dragwatch.lab.simulation.World;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Signal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Recorded flights with a known truth, through the reader and the whole method. */
class SimulatedFlightsTest {
    private static final Aircraft AIRCRAFT = Flights.aircraft("XA-001", "A321", null);
    private static final AircraftType TYPE = AIRCRAFT.type();
    private static final AircraftState OFFSET_SENSORS = AircraftState.clean(
            2,
            new AircraftState.Misreadings(
                    0, 0.012 * Units.G, -0.01 * Units.G, 0.5 * Units.DEGREE, -0.2 * Units.DEGREE, 0, 0, 0));

    @TempDir
    Path folder;

    private record Flown(SimulatedFlight truth, Flight recorded) {}

    private Flown fly(long seed, IntToDoubleFunction extraDrag) {
        SplittableRandom random = new SplittableRandom(seed);
        FlightPlan plan = new FlightPlan(
                3600,
                random.nextDouble(62_000, 80_000),
                random.nextInt(31, 36) * 1000 * Units.FOOT,
                random.nextDouble(0.75, 0.79),
                random.nextDouble(-10, 10),
                false,
                null);
        SimulatedFlight truth = new SimulatedFlight(TYPE, plan, OFFSET_SENSORS, extraDrag, random);
        Path file = folder.resolve("flight.h5");
        PseudoQar.write(truth, World.INDEPENDENT, AIRCRAFT.tail(), Instant.parse("2026-01-01T10:00:00Z"), file, random);
        return new Flown(
                truth, Flights.read(Flights.reader(List.of(AIRCRAFT)), file).flight());
    }

    @ParameterizedTest
    @CsvSource({"1,0.8", "2,1.2", "3,0.8", "4,1.2", "5,0.8", "6,1.2", "7,0.8", "8,1.2"})
    void dragIsRecoveredFromAStartTwentyPercentOff(long seed, double start) {
        Flown flown = fly(seed, t -> 1);
        List<SegmentAnalysis> segments =
                Flights.ANALYSER.analyse(flown.recorded(), TYPE).segments();
        assertThat(segments).isNotEmpty();
        for (SegmentAnalysis segment : segments) {
            Coefficients book = segment.tuning().start();
            double tsfc = segment.window().mean(flown.truth().tsfc()) * Units.HOUR;
            ForceModel knownEngines = new ForceModel(
                    TYPE.wingAreaM2(),
                    TYPE.thrustAngle(),
                    tsfc - book.ctv() * segment.state().mach(),
                    false);
            Coefficients off = new Coefficients(
                    start * book.cl0(),
                    start * book.clAlpha(),
                    start * book.clMach(),
                    start * book.cd0(),
                    start * book.cdl(),
                    book.ctv());
            Convergence result = Convergence.of(
                    Estimator.fast()
                            .run(
                                    segment.calibration().observations(),
                                    Tuning.operational(knownEngines, off, segment.state(), 20)),
                    EstimatorSettings.DEFAULTS);
            double cl =
                    result.mean().lift(segment.state().alpha(), segment.state().mach());
            assertThat(result.converged()).isTrue();
            assertThat(result.mean().drag(cl))
                    .isCloseTo(segment.window().mean(flown.truth().dragCoefficient()), withinPercentage(0.5));
        }
    }

    /** 0.002 g is a quarter of the spread between tails, and the rest is rounding of the recorded samples. */
    @Test
    void sensorOffsetsAreMeasured() {
        SensorSummary sensors = Flights.ANALYSER
                .analyse(fly(1, t -> 1).recorded(), TYPE)
                .result()
                .cruise()
                .sensors();
        assertThat(sensors.longitudinalOffset() / Units.G).isCloseTo(0.012, within(0.002));
        assertThat(sensors.normalOffset() / Units.G).isCloseTo(-0.01, within(0.002));
        assertThat(sensors.vaneSplit() / Units.DEGREE).isCloseTo(0.7, within(0.1));
    }

    @Test
    void aDragJumpLateInASegmentFailsTheGate() {
        Flight steady = fly(1, t -> 1).recorded();
        SegmentAnalysis first =
                Flights.ANALYSER.analyse(steady, TYPE).segments().get(0);
        int jump = first.window().start() + first.window().seconds() / 2;
        double[] ax = steady.get(Signal.LONGITUDINAL_ACCELERATION).clone();
        for (int t = jump; t < ax.length; t++) {
            ax[t] -= 0.02 * Units.G;
        }
        SegmentAnalysis jumped = Flights.ANALYSER
                .analyse(Flights.with(steady, Signal.LONGITUDINAL_ACCELERATION, ax), TYPE)
                .segments()
                .get(0);
        assertThat(first.result().converged()).isTrue();
        assertThat(jumped.result().converged()).isFalse();
        assertThat(jumped.convergence().unsettled()).contains("cd0");
    }

    /** Here the autothrottle answers the drag, and the fan speed limit is lifted so that only the gate can catch it. */
    @Test
    void aDragJumpThatThrustAnswersFailsTheGateToo() {
        Segment window = Flights.ANALYSER
                .analyse(fly(1, t -> 1).recorded(), TYPE)
                .segments()
                .get(0)
                .window();
        Flight flight = Flights.without(
                fly(1, t -> t < window.start() + window.seconds() / 2 ? 1 : 1.35)
                        .recorded(),
                Signal.N1_1,
                Signal.N1_2);
        assertThat(Flights.ANALYSER
                        .analyse(flight, TYPE)
                        .segments()
                        .get(0)
                        .convergence()
                        .unsettled())
                .contains("cd0");
    }

    /** From a zero start the estimate is the shortest vector that fits, so C_LM / C_L0 is the Mach number, as in the paper's fleet tables. */
    @Test
    void thePaperPresetFindsTheShortestFit() {
        SegmentAnalysis segment = new FlightAnalyser(
                        CruiseLimits.DEFAULTS,
                        new EstimatorSettings(
                                EstimatorSettings.Preset.PAPER, 20, 40, 1, 10, 10, EstimatorSettings.DEFAULTS.paper()))
                .analyse(fly(1, t -> 1).recorded(), TYPE)
                .segments()
                .get(0);
        assertThat(segment.result().mean().clMach() / segment.result().mean().cl0())
                .isCloseTo(segment.air().mach(), within(0.01));
    }

    /** With the paper's R, each sample is fitted exactly, and C_DL stays so near zero that sensor noise is most of it. */
    @ParameterizedTest
    @CsvSource({"0.01, false", "1e6, true"})
    void thePaperPresetPassesItsGateOnNoisySensorsOnlyWithASlowerGain(double r, boolean passes) {
        EstimatorSettings settings = new EstimatorSettings(
                EstimatorSettings.Preset.PAPER, 20, 40, 1, 10, 10, new EstimatorSettings.Paper(100, r, false, null));
        SegmentAnalysis segment = new FlightAnalyser(CruiseLimits.DEFAULTS, settings)
                .analyse(fly(1, t -> 1).recorded(), TYPE)
                .segments()
                .get(0);

        assertThat(segment.convergence().unsettled()).isEqualTo(passes ? List.of() : List.of("cdl"));
    }

    @Test
    void withoutAccelerometersAndVanesTheFlightPathServesAndTheResultSaysSo() {
        Flight full = fly(2, t -> 1).recorded();
        FlightResult bare = Flights.ANALYSER
                .analyse(
                        Flights.without(
                                full,
                                Signal.LONGITUDINAL_ACCELERATION,
                                Signal.NORMAL_ACCELERATION,
                                Signal.VANE_LEFT,
                                Signal.VANE_RIGHT),
                        TYPE)
                .result();
        assertThat(bare.notes()).singleElement().asString().contains("flight path stood in");
        // A third of the scatter between flights.
        assertThat(bare.cruise().fuelDeviation())
                .isCloseTo(
                        Flights.ANALYSER.analyse(full, TYPE).result().cruise().fuelDeviation(), within(0.003));
    }
}

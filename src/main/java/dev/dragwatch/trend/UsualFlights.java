package dev.dragwatch.trend;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.BookModel;
import dev.dragwatch.aero.Units;
import dev.dragwatch.estimation.CruiseSummary;
import dev.dragwatch.estimation.EngineSummary;
import dev.dragwatch.estimation.SensorSummary;
import dev.dragwatch.estimation.Witnesses;
import dev.dragwatch.trend.noise.Robust;
import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The conditions of a type's latest flights, at which the effect of a wrong reading is worked out. */
public final class UsualFlights implements Serializable {
    private static final int KEPT = 12;

    /** A turbofan's in cruise, in kelvins, for a type that does not record it. */
    private static final double USUAL_EXHAUST = 830;

    /**
     * What is recorded, less what is true.
     *
     * @param mass relative
     */
    public record Misreading(double mass, double mach, double totalTemperature) {}

    private record Conditions(
            double altitude, double temperature, double mach, double mass, double n1, double epr, double exhaust)
            implements Serializable {}

    private final AircraftType type;
    private final Curves curves;
    private final ArrayList<Conditions> latest = new ArrayList<>();

    UsualFlights(AircraftType type, Curves curves) {
        this.type = type;
        this.curves = curves;
    }

    void add(CruiseSummary cruise) {
        EngineSummary engine = cruise.engines().isEmpty()
                ? new EngineSummary(1, 0, 0, 0)
                : cruise.engines().get(0);
        latest.add(new Conditions(
                cruise.pressureAltitude(),
                cruise.temperature(),
                cruise.mach(),
                cruise.mass(),
                engine.correctedN1() > 0 ? engine.correctedN1() : Sample.USUAL_N1,
                engine.epr() > 0 ? engine.epr() : Sample.USUAL_EPR,
                engine.correctedEgt() > 0 ? engine.correctedEgt() * cruise.air().theta() : USUAL_EXHAUST));
        latest.subList(0, Math.max(0, latest.size() - KEPT)).clear();
    }

    public double exhaustTemperature() {
        return latest.stream().mapToDouble(Conditions::exhaust).average().orElse(USUAL_EXHAUST);
    }

    /** How far a small misreading moves each channel, by this type's own curves. Zero before the first flight. */
    public double[] effect(Misreading misreading, PowerGauge gauge) {
        List<double[]> effects = new ArrayList<>();
        for (Conditions flight : latest) {
            Sample wrong = read(flight, misreading, gauge);
            Sample right = read(flight, new Misreading(0, 0, 0), gauge);
            wrong.compareAir(right.isaDeviation());
            right.compareAir(right.isaDeviation());
            effects.add(IntStream.range(0, wrong.own.length)
                    .mapToDouble(i -> wrong.own[i] - right.own[i])
                    .toArray());
        }
        return Channel.all(type.engines()).stream()
                .mapToDouble(channel -> Robust.median(effects.stream()
                        .mapToDouble(effect -> effect[channel.index])
                        .toArray()))
                .map(effect -> Double.isNaN(effect) ? 0 : effect)
                .toArray();
    }

    /** What the aircraft does is the same either way, so any constant will do for it. */
    private Sample read(Conditions flight, Misreading misreading, PowerGauge gauge) {
        Air truth = Air.at(flight.altitude(), flight.temperature(), flight.mach());
        Air air = truth.misread(misreading.mach(), misreading.totalTemperature());
        double mass = flight.mass() * (1 + misreading.mass());
        BookModel book = new BookModel(type);
        EngineSummary engine = new EngineSummary(
                air.correctedFuelFlow(1),
                gauge == PowerGauge.N1
                        ? flight.n1() * air.correctedFanSpeed(1) / truth.correctedFanSpeed(1)
                        : Double.NaN,
                gauge == PowerGauge.EPR ? flight.epr() : Double.NaN,
                air.correctedTemperature(1));
        Sample sample = new Sample(
                Instant.EPOCH,
                new CruiseSummary(
                        1,
                        flight.altitude(),
                        air.mach(),
                        air.temperature(),
                        mass,
                        book.liftCoefficient(air, mass),
                        0,
                        0,
                        book.fuelFlow(truth, flight.mass()) / book.fuelFlow(air, mass) - 1,
                        Collections.nCopies(type.engines(), engine),
                        new SensorSummary(0, 0, 0, 0, 0),
                        new Witnesses(Units.G, 0, 0, 0, 0, null)),
                type);
        sample.normalise(curves, gauge, false);
        return sample;
    }
}

package dev.dragwatch.trend;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.estimation.CruiseSummary;
import dev.dragwatch.trend.noise.Robust;
import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes samples of flights whose mass is only nominal, weighed by the pitch at which their wing lifts it. */
final class LiftWeighing implements Serializable {
    private static final int PASSES = 3;

    /** No load differs more from the nominal one, as a share of the weight. */
    private static final double MOST_LOAD = 0.35;

    /** A pitch that weighs one flight worse than this is no better than the nominal mass. */
    private static final double COARSEST = 0.025;

    private static final int SCALE_FLIGHTS = 50;

    private final AircraftType type;
    private final Curves curves;

    /** The first flights, which set the scale for good: their pitch over the book's, its slope, and the fuel's. */
    private final ArrayList<double[]> first = new ArrayList<>();

    private final double[] scale = new double[3];

    LiftWeighing(AircraftType type, Curves curves) {
        this.type = type;
        this.curves = curves;
    }

    /**
     * For a flight whose load sheet has not come: at the weight that gives it the pitch of the tail's flights that have
     * one. Null without a fine enough pitch.
     */
    @Nullable
    Sample byTail(
            List<Sample> known, Instant start, CruiseSummary nominal, Routes.@Nullable Leg leg, FleetModel model) {
        Projection pitch = model.noise()
                .sharpened(
                        Double.isNaN(nominal.witnesses().stabiliser())
                                ? List.of(Channel.PITCH)
                                : List.of(Channel.PITCH, Channel.STABILISER));
        double usual = Robust.median(
                known.stream().mapToDouble(sample -> pitch.of(sample.own)).toArray());
        CruiseSummary cruise = nominal;
        for (int pass = 0; pass < PASSES; pass++) {
            Sample trial = new Sample(start, cruise, type);
            trial.leg = leg;
            trial.shareWithFleet(model.sisters().carried(trial.day()));
            trial.normalise(curves, PowerGauge.NONE, false);
            double heavier = (pitch.of(trial.own) - usual) / trial.pitchPerWeight();
            if (!(Math.abs(heavier) < MOST_LOAD) || model.noise().scatter(pitch) / trial.pitchPerWeight() > COARSEST) {
                return null;
            }
            cruise = cruise.heavierBy(heavier * cruise.mass(), type);
        }
        Sample weighed = new Sample(start, cruise, type);
        weighed.weighed = true;
        return weighed;
    }

    /**
     * For a tail with no load sheets, whose pitch has an unknown zero. Loads vary too much for a straight line, so the
     * flight is taken to the weight that the book's lift curve gives it, and that load is put back as an exact multiple in
     * fuel and in pitch. It then cancels where drag is judged, and stays in the tail's level. Null without pitch.
     */
    @Nullable
    Sample byBook(Instant start, CruiseSummary nominal) {
        Sample listed = new Sample(start, nominal, type);
        double pitch = nominal.witnesses().angleOfAttack() - listed.pitchPerWeight();
        if (!Double.isNaN(pitch) && first.size() < SCALE_FLIGHTS) {
            first.add(new double[] {pitch, listed.pitchPerWeight(), listed.massEffect});
            Arrays.setAll(
                    scale,
                    i -> Robust.median(
                            first.stream().mapToDouble(flight -> flight[i]).toArray()));
        }
        double heavier = (pitch - scale[0]) / listed.pitchPerWeight();
        if (!(Math.abs(heavier) < MOST_LOAD)) {
            return null;
        }
        Sample weighed = new Sample(start, nominal.heavierBy(heavier * nominal.mass(), type), type);
        double load = StrictMath.log1p(heavier);
        weighed.carry(scale[2] * load, scale[0] + scale[1] * load);
        return weighed;
    }
}

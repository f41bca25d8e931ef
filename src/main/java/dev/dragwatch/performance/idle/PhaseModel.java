package dev.dragwatch.performance.idle;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.estimate.TailLevels.PhaseLevel;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.model.FlownFlight;
import dev.dragwatch.phases.Phase;
import java.util.List;
import java.util.Optional;

/** Puts a tail's drag, its engines and its idle together into its fuel in the phases at low power. */
public final class PhaseModel {

    /** Where none is measured: the share of the fuel that goes with idle, and what drag adds. */
    private static final IdleFilter.Idle TAXI = new IdleFilter.Idle(Measure.ZERO, 0.8, 0);

    private static final IdleFilter.Idle DESCENT = new IdleFilter.Idle(Measure.ZERO, 0.7, 0.7);

    // The same in a hold, which is level at about a third of the cruise's corrected flow.
    private static final double HOLDING_IDLE = 0.2;
    private static final double HOLDING_DRAG = 0.8;

    /** What the shares, and a meter at low flow, leave in the fuel of such a phase. */
    static final double ERROR = 0.004;

    /** For each unit of what drag adds: it acts only while there is power, and crews decide when that is. */
    static final double POWERED_ERROR = 0.007;

    private final int engines;
    private final IdleFilter taxi;
    private final IdleFilter descent;

    public PhaseModel(int engines) {
        this.engines = engines;
        taxi = new IdleFilter(Phase.TAXI, engines);
        descent = new IdleFilter(Phase.DESCENT, engines);
    }

    public void advance(long day, List<FlownFlight> flown, List<MaintenanceEvent> work, boolean baselineClosed) {
        taxi.advance(day, flown, work, baselineClosed);
        descent.advance(day, flown, work, baselineClosed);
    }

    /** In descent, holding and taxi. {@code airframe} and {@code flow} are the two parts of the tail's level in cruise. */
    public List<PhaseLevel> levels(String key, long day, Measure airframe, Measure flow) {
        Optional<IdleFilter.Idle> inDescent = descent.of(key, day);
        Optional<IdleFilter.Idle> inTaxi = taxi.of(key, day);
        Measure unseen = flow.plus(new Measure(0, IdleFilter.FIRST / Math.sqrt(engines)));
        Measure flightIdle = inDescent.map(IdleFilter.Idle::level).orElse(unseen);
        return List.of(
                level(Phase.DESCENT, flightIdle, inDescent.orElse(DESCENT), inDescent.isPresent(), airframe, flow),
                level(
                        Phase.HOLDING,
                        flightIdle,
                        new IdleFilter.Idle(flightIdle, HOLDING_IDLE, HOLDING_DRAG),
                        false,
                        airframe,
                        flow),
                level(
                        Phase.TAXI,
                        inTaxi.map(IdleFilter.Idle::level).orElse(unseen),
                        inTaxi.orElse(TAXI),
                        inTaxi.isPresent(),
                        airframe,
                        flow));
    }

    public void record(Codec codec) {
        taxi.record(codec);
        descent.record(codec);
    }

    private static PhaseLevel level(
            Phase phase, Measure idle, IdleFilter.Idle shares, boolean measured, Measure airframe, Measure flow) {
        return new PhaseLevel(
                phase,
                idle.times(shares.idleShare())
                        .plus(flow.times(1 - shares.idleShare()))
                        .plus(airframe.times(shares.dragShare()))
                        .plus(new Measure(0, Math.hypot(ERROR, POWERED_ERROR * shares.dragShare()))),
                measured,
                shares.dragShare());
    }
}

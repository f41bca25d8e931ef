package dev.dragwatch.performance.model;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.fleet.MaintenanceEvent.Kind;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a kind of logged work does to a healthy state: the mean and standard deviation of its jump. docs/model.md has the same
 * table.
 */
public record WorkPrior(ModelState state, double mean, double deviation) {

    private static final double ON_TRIAL = 0.025;

    /** The share of its dirt or fouling that a wash is expected to take off. */
    public static final double WASHED_OFF = 0.9;

    /** Whether the work also takes off {@link #WASHED_OFF} of the state, whatever that is. */
    public boolean washesOff() {
        return state.limit() != null && deviation != ON_TRIAL;
    }

    private static List<WorkPrior> of(Kind work) {
        return switch (work) {
            case WASH -> List.of(new WorkPrior(ModelState.DIRT, 0, 0.0025));
            case REPAINT -> List.of(new WorkPrior(ModelState.DRAG, -0.003, 0.0035));
            case AIRFRAME_REPAIR -> List.of(new WorkPrior(ModelState.DRAG, 0, 0.001));
            case MODIFICATION -> List.of(new WorkPrior(ModelState.DRAG, -0.004, 0.004));
            case ENGINE_WASH ->
                List.of(
                        new WorkPrior(ModelState.FOULING, 0, 0.0035),
                        new WorkPrior(ModelState.EXHAUST_PROBE, 0, 0.002));
            case ENGINE_REPAIR ->
                List.of(
                        new WorkPrior(ModelState.CONSUMPTION, -0.003, 0.004),
                        new WorkPrior(ModelState.EXHAUST_PROBE, 0, 0.008));
            case ENGINE_CHANGE ->
                List.of(
                        new WorkPrior(ModelState.CONSUMPTION, 0, 0.025),
                        anew(ModelState.GAUGE),
                        anew(ModelState.EXHAUST_PROBE));
            // A new offset does no harm. A new probe or meter that reads wrongly is still a fault.
            case SENSOR_CHANGE ->
                Stream.of(
                                ModelState.PITCH_REFERENCE,
                                ModelState.VANES,
                                ModelState.VANE_SPLIT,
                                ModelState.LONGITUDINAL_ACCELEROMETER,
                                ModelState.NORMAL_ACCELEROMETER,
                                ModelState.TANK_GAUGES)
                        .map(WorkPrior::anew)
                        .toList();
            case NO_FAULT_FOUND, DEFERRED -> List.of();
        };
    }

    /** A trial is to find out what its work does, so nothing is assumed of the fuel. */
    public static List<WorkPrior> of(MaintenanceEvent work) {
        return of(work.kind()).stream()
                .map(prior -> !work.trial().isEmpty()
                                && (prior.state.quantity == Quantity.DRAG
                                        || prior.state.quantity == Quantity.CONSUMPTION)
                        ? new WorkPrior(prior.state, 0, ON_TRIAL)
                        : prior)
                .toList();
    }

    /** The difference between two parts that are each as the prior says. */
    private static WorkPrior anew(ModelState state) {
        return new WorkPrior(state, 0, Math.sqrt(2) * state.first);
    }
}

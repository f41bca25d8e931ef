package dev.dragwatch.factors;

import java.io.Serializable;

/**
 * A factor as the flights give it, before the gate has passed it.
 *
 * @param level the same without the anchor and without the limits
 */
public record Proposal(Factor factor, FactorParts level) implements Serializable {

    /** The factor that this level gives with another anchor. */
    public Factor on(FleetAnchor anchor) {
        return Factor.of(
                Factor.tenthsUp(level.biasPct() + anchor.totalPct()),
                Math.round(10 * (level.fuelFlowPct() + anchor.fuelFlowPct())),
                factor.effective(),
                factor.flights(),
                factor.basis(),
                factor.evidence());
    }
}

package dev.dragwatch.factors;

import dev.dragwatch.performance.filter.Codec;

/**
 * A factor as the flights give it, before the gate has passed it.
 *
 * @param level the same without the anchor and without the limits
 */
public record Proposal(Factor factor, FactorParts level) {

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

    Proposal record(Codec codec) {
        return new Proposal(
                new Factor(
                        codec.number(factor.dragPct()),
                        codec.number(factor.fuelFlowPct()),
                        codec.number(factor.biasPct()),
                        codec.date(factor.effective()),
                        codec.count(factor.flights()),
                        codec.constant(factor.basis()),
                        codec.text(factor.warning()),
                        codec.text(factor.evidence())),
                new FactorParts(
                        codec.number(level.biasPct()),
                        codec.number(level.dragPct()),
                        codec.number(level.fuelFlowPct())));
    }
}

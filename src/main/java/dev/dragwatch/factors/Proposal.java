package dev.dragwatch.factors;

import dev.dragwatch.performance.filter.Tape;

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

    Proposal record(Tape tape) {
        return new Proposal(
                new Factor(
                        tape.number(factor.dragPct()),
                        tape.number(factor.fuelFlowPct()),
                        tape.number(factor.biasPct()),
                        tape.date(factor.effective()),
                        tape.count(factor.flights()),
                        tape.constant(factor.basis()),
                        tape.text(factor.warning()),
                        tape.text(factor.evidence())),
                new FactorParts(
                        tape.number(level.biasPct()), tape.number(level.dragPct()), tape.number(level.fuelFlowPct())));
    }
}

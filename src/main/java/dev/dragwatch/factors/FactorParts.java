package dev.dragwatch.factors;

import java.util.function.DoubleBinaryOperator;

/** A figure for the fuel bias and for each of its two parts, in points. The gate judges each of the three by itself. */
public record FactorParts(double biasPct, double dragPct, double fuelFlowPct) {
    static final FactorParts ZERO = new FactorParts(0, 0, 0);

    FactorParts plus(FactorParts other) {
        return with(other, Double::sum);
    }

    FactorParts minus(FactorParts other) {
        return with(other, (own, theirs) -> own - theirs);
    }

    FactorParts atMost(FactorParts other) {
        return with(other, Math::min);
    }

    FactorParts atLeast(FactorParts other) {
        return with(other, Math::max);
    }

    /** No lower than these in any part, and no lower than the other in all. A rise goes to the part that the other has it in. */
    FactorParts raisedTo(FactorParts other) {
        if (other.biasPct <= biasPct) {
            return this;
        }
        double fuelFlow = Math.max(fuelFlowPct, Math.min(other.fuelFlowPct, other.biasPct - dragPct));
        return new FactorParts(other.biasPct, other.biasPct - fuelFlow, fuelFlow);
    }

    double largest() {
        return Math.max(biasPct, Math.max(dragPct, fuelFlowPct));
    }

    private FactorParts with(FactorParts other, DoubleBinaryOperator operator) {
        return new FactorParts(
                operator.applyAsDouble(biasPct, other.biasPct),
                operator.applyAsDouble(dragPct, other.dragPct),
                operator.applyAsDouble(fuelFlowPct, other.fuelFlowPct));
    }
}

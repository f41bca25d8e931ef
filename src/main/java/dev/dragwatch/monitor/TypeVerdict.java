package dev.dragwatch.monitor;

import dev.dragwatch.advice.Notice;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.aero.Units;
import dev.dragwatch.factors.FleetAnchor;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.performance.estimate.EngineHealth;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.LearntErrors;
import java.time.LocalDate;
import java.util.List;

/**
 * The verdicts on one subfleet's tails at the end of a day.
 *
 * @param errors as learnt so far, and whether the model fits
 * @param tails in the subfleet's order
 * @param notices the fleet's, the routes' and the variants', each oldest first
 * @param engines those that have serials
 * @param cruiseFuelFlow the mean of its tails' latest cruises, or NaN
 */
public record TypeVerdict(
        Subfleet subfleet,
        LocalDate date,
        LearntErrors errors,
        List<TailVerdict> tails,
        List<Notice> notices,
        FleetAnchor anchor,
        List<EngineHealth> engines,
        double cruiseFuelFlow) {
    public TypeVerdict {
        tails = List.copyOf(tails);
        notices = List.copyOf(notices);
    }

    /** The standard deviation of one normalised flight's fuel. */
    public double scatterPct() {
        return Estimate.percent(errors.fuel());
    }

    /** What a tail burns over the fleet's baseline in an hour of the type's usual cruise. NaN where it is not measured. */
    public double extraKgPerHour(TailVerdict tail) {
        Estimate fuel = tail.fuel();
        return fuel == null ? Double.NaN : cruiseFuelFlow * Units.HOUR * fuel.pct() / 100;
    }

    public String designator() {
        return subfleet.designator();
    }

    public List<Recommendation> recommendations() {
        return tails.stream().flatMap(tail -> tail.recommendations().stream()).toList();
    }

    /** Whether its factors count from its own baseline, and not from the planning model. */
    public boolean isRelative() {
        return anchor.source() == FleetAnchor.Origin.NONE;
    }

    public TypeVerdict with(List<TailVerdict> others) {
        return new TypeVerdict(subfleet, date, errors, others, notices, anchor, engines, cruiseFuelFlow);
    }
}

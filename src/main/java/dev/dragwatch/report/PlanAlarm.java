package dev.dragwatch.report;

import dev.dragwatch.factors.FleetAnchor;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.plans.OverPlan;
import dev.dragwatch.plans.PlanCheck;
import dev.dragwatch.report.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A sign from the flight log that too little fuel is planned, or would be.
 *
 * @param subject the same for as long as the alarm lasts
 */
public record PlanAlarm(String subject, String text) {

    /** A type's come before its tails'. Where the whole type is under-planned, only the tails that are further so are named. */
    public static List<PlanAlarm> of(Night night) {
        List<PlanAlarm> alarms = new ArrayList<>();
        for (TypeVerdict type : night.verdicts()) {
            night.planOf(type).ifPresent(check -> {
                String name = type.subfleet().name();
                anchor(type, check).ifPresent(alarms::add);
                Optional<PlanAlarm> whole = underPlanned("The " + name + " fleet", check.all());
                whole.ifPresent(alarms::add);
                double shared = whole.isEmpty()
                        ? 0
                        : Objects.requireNonNull(check.all().over()).pct();
                for (TailVerdict tail : type.tails()) {
                    check.tails().stream()
                            .filter(each -> each.tail().equals(tail.tail())
                                    && each.over() != null
                                    && each.over().lowPct() - shared > OverPlan.TOLERANCE_PCT)
                            .forEach(each -> underPlanned(each.tail(), each)
                                    .map(alarm -> new PlanAlarm(
                                            alarm.subject,
                                            alarm.text + " Its factor is now "
                                                    + Phrases.factor(
                                                            tail.factor().biasPct()) + "."))
                                    .ifPresent(alarms::add));
                }
            });
        }
        return alarms;
    }

    private static Optional<PlanAlarm> underPlanned(String name, OverPlan plan) {
        return plan.judgement() != OverPlan.Judgement.UNDER_PLANNED
                ? Optional.empty()
                : Optional.of(new PlanAlarm(
                        name,
                        name + " is under-planned: its last " + Numbers.count(plan.flights(), "flight") + " burnt "
                                + Objects.requireNonNull(plan.over()).describe() + " over their plans"
                                + (Double.isNaN(plan.plannedBiasPct())
                                        ? "."
                                        : ", which had a factor of " + Phrases.factor(plan.plannedBiasPct()) + ".")));
    }

    private static Optional<PlanAlarm> anchor(TypeVerdict type, PlanCheck check) {
        Estimate logged = check.anchor();
        double used = type.anchor().totalPct();
        if (logged == null
                || type.isRelative()
                || (logged.lowPct() - used <= OverPlan.TOLERANCE_PCT
                        && used - logged.highPct() <= OverPlan.TOLERANCE_PCT)) {
            return Optional.empty();
        }
        String name = type.subfleet().name();
        return Optional.of(new PlanAlarm(
                "anchor " + name,
                "The factors of " + name + " may be too " + (used < logged.pct() ? "low" : "high")
                        + ". Their anchor is " + Phrases.factor(used) + ", and the flight log puts it at "
                        + logged.describe() + ". Check "
                        + (type.anchor().source() == FleetAnchor.Origin.SETTING
                                ? "the anchor in job.yaml."
                                : "the planning table.")));
    }
}

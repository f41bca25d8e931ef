package dev.dragwatch.advice;

import dev.dragwatch.advice.Recommendation.Priority;
import dev.dragwatch.advice.Recommendation.YearlyCost;
import dev.dragwatch.input.Names;
import dev.dragwatch.performance.estimate.Diagnosis;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.TailFault;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.model.ChangePattern;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.FaultMode.Kind;
import dev.dragwatch.performance.tail.TailPerformance;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a tail's findings into a planner's terms: priority, cost, and what to do. */
public record Wording(
        String tail,
        CostSettings costs,
        Checklist checklist,
        Utilisation utilisation,
        double perDrag,
        int engines,
        TailPerformance performance,
        LocalDate date) {
    private static final double HIGH_PCT = 2;
    private static final double MEDIUM_PCT = 1;

    public static String flights(int count) {
        return count + (count == 1 ? " flight" : " flights");
    }

    public Recommendation recommendation(Finding finding) {
        TailFault first = finding.first();
        boolean weight = finding.subject == FindingSubject.WEIGHT;
        Estimate change =
                Estimate.ofNullable(weight ? first.size().times(performance.fuelPerWeight()) : finding.change);
        Double weightKg = weight
                ? Double.valueOf(10
                        * Math.rint(utilisation.mass()
                                * Estimate.percent(first.size().value())
                                / 1000))
                : null;
        Measure recovery = finding.recovery(performance);
        FindingText text = new FindingText(finding, performance, date, weightKg);
        List<Checklist.Procedure> procedures = Stream.of(
                        text.trims(),
                        Stream.of(finding.subject.topic(finding.pattern)),
                        Stream.of(Checklist.Topic.PROPELLER)
                                .filter(topic -> performance.hasPropellers()
                                        && finding.first().mode().kind().isDrag()),
                        finding.otherCauses().stream()
                                .map(other -> subject(other).topic(ChangePattern.STEP)))
                .flatMap(topics -> topics)
                .map(checklist::procedure)
                .toList();
        List<Inspection> inspections = procedures.stream()
                .flatMap(Checklist.Procedure::steps)
                .distinct()
                .toList();
        return new Recommendation(
                finding.id(tail),
                tail,
                finding.status(),
                finding.closure,
                finding.subject,
                engines(finding),
                finding.subject.isSensor() ? sensor(finding) : null,
                finding.pattern,
                priority(finding, change),
                finding.pattern == null ? null : first.onset(),
                finding.raised,
                finding.ended,
                change,
                recovery == null ? null : Estimate.saving(recovery),
                change == null
                        ? null
                        : cost(
                                finding.subject == FindingSubject.ENGINE_BALANCE
                                        ? 0
                                        : finding.subject.onAllPhases(change.pct(), perDrag)),
                finding.stillBurning,
                inspections.get(0).check(),
                inspections,
                text.headline(),
                text.detail(),
                finding.handling(date),
                weightKg,
                finding.otherCauses().stream()
                        .map(other -> Names.label(subject(other)) + " " + other.percent() + " %")
                        .collect(Collectors.joining("; ")));
    }

    private static FindingSubject subject(Diagnosis.OtherCause other) {
        return FindingSubject.of(FaultMode.of(other.kind()));
    }

    /** Of engines that trade flow, those that have gained. */
    private List<Integer> engines(Finding finding) {

        boolean traded = finding.subject == FindingSubject.ENGINE_BALANCE;
        return IntStream.rangeClosed(1, engines)
                .filter(position -> finding.parts.stream()
                        .anyMatch(part -> traded
                                ? part.mode().shareOf(position, engines)
                                                * part.size().value()
                                        > 0
                                : part.mode().engine() == position))
                .boxed()
                .toList();
    }

    /** One vane that moves also moves the mean of both, but the split is what shows it. */
    private static Kind sensor(Finding finding) {
        if (finding.subject == FindingSubject.FUEL_METER) {
            return Kind.FUEL_MISMATCH;
        }
        return finding.parts.stream().anyMatch(part -> part.mode().kind() == Kind.VANE_SPLIT)
                ? Kind.VANE_SPLIT
                : finding.subject == FindingSubject.AIRSPEED
                        ? Kind.AIRSPEED
                        : finding.first().mode().kind();
    }

    /** A sudden change in one engine may be damage, so it ranks by its own size and not by the aircraft's. */
    private static Priority priority(Finding finding, @Nullable Estimate change) {
        if (change == null || finding.subject.isSensor() || finding.subject == FindingSubject.ENGINE_BALANCE) {
            return finding.subject == FindingSubject.FUEL_METER
                            || finding.subject == FindingSubject.TORQUE_METER
                            || finding.subject.looksLikeDrag()
                    ? Priority.MEDIUM
                    : Priority.LOW;
        }
        double size = finding.parts.stream()
                .filter(part -> finding.pattern == ChangePattern.STEP
                        && finding.status().isActive())
                .mapToDouble(part -> Estimate.percent(part.size().value()))
                .reduce(change.pct(), Math::max);
        double shown = Math.rint(10 * size) / 10;
        return shown >= HIGH_PCT ? Priority.HIGH : shown >= MEDIUM_PCT ? Priority.MEDIUM : Priority.LOW;
    }

    private YearlyCost cost(double pct) {
        return costs.of(Math.max(0, utilisation.yearlyFuel() * pct / 100));
    }
}

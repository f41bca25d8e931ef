package dev.dragwatch.advice;

import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.Measure;
import dev.dragwatch.trend.PowerGauge;
import dev.dragwatch.trend.ResidualSeries;
import dev.dragwatch.trend.TailHistory;
import dev.dragwatch.trend.cause.FaultMode;
import dev.dragwatch.trend.cause.FaultMode.Kind;
import dev.dragwatch.trend.cause.JointTest;
import dev.dragwatch.trend.change.ChangeDetector;
import dev.dragwatch.trend.change.ChangeDetector.Candidate;
import dev.dragwatch.trend.change.ChangePattern;
import dev.dragwatch.trend.change.DetectedChange;
import dev.dragwatch.trend.change.Detectors;
import dev.dragwatch.trend.change.Segmentation;
import dev.dragwatch.trend.change.SisterComparison;
import dev.dragwatch.trend.change.TailEvidence;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** One look at a tail's flights: changes are raised to their cause, findings updated, and levels followed. */
public record TailReview(TailEvidence evidence, TailHistory history, Findings findings) {
    private static final FaultMode LOAD = FaultMode.of(Kind.WEIGHT);

    // Holiday baggage lasts less than this, and with a route's errors on top costs less fuel than this.
    private static final Duration SEASON = Duration.ofDays(42);
    private static final double LARGEST_SEASON = 0.025;

    public void run(SisterComparison sisters) {
        Detectors detectors = findings.detectors();
        detectors.forgetMovesBefore(history.oldest());
        history.clearSuspicions();
        if (history.isUnweighed()) {
            detectors.noteMove(LOAD, history.oldest());
        }
        for (FaultMode mode : evidence.modes()) {
            if (mode.kind().isRaised()
                    && !(history.isUnweighed() && mode.equals(LOAD))
                    && findings.detected(mode).isEmpty()) {
                search(mode);
            }
        }
        if (findings.soundUntil() == Long.MAX_VALUE && !history.isUnweighed()) {
            sisters.excess(evidence).ifPresent(excess -> findings.raise(excess, evidence.day.date()));
        }
        findings.changes().stream().filter(part -> evidence.shows(part.mode)).forEach(this::follow);
        for (Finding finding : findings.shown()) {
            if (finding.status() == Status.VERIFIED
                    && findings.active(finding.subject).isEmpty()) {
                finding.parts().stream()
                        .filter(part -> part.work() != null && evidence.shows(part.mode))
                        .forEach(part -> part.measureWork(evidence.of(part.mode).series(), evidence));
                finding.measureRecovery(evidence.day);
            }
        }
        for (Finding finding : findings.burning()) {
            finding.parts().stream()
                    .filter(part -> evidence.shows(part.mode))
                    .forEach(part -> part.review(detectors.of(part.mode), evidence.of(part.mode), evidence));
            finding.followBurn(evidence.day);
        }
        findings.conclude(evidence.day);
        Channel.partsOfFuel(evidence.gauge, evidence.day.engines())
                .forEach(channel -> detectors.of(channel).follow(evidence.levelOf(channel)));
    }

    /** A change in one fault's projection may be another fault's, so nothing is raised until the joint test has named it. */
    private void search(FaultMode mode) {
        ChangeDetector detector = findings.detectors().of(mode);
        Segmentation seen = evidence.of(mode);
        ResidualSeries series = seen.series();
        List<Candidate> candidates = detector.detect(seen, evidence);
        if (detector.since() > history.oldest()) {
            history.breakAt(detector.since() - 1);
        }
        for (Candidate candidate : candidates) {
            JointTest test = evidence.test(candidate.difference());
            List<FaultMode> causes = test.decided(candidate.flights());
            if (causes.isEmpty() || mayBeShared(mode, candidate, series, test, causes)) {
                continue;
            }
            if (candidate.baselineFlights() > 0) {
                causes.forEach(cause -> findings.detectors().noteMove(cause, candidate.onset()));
                if (candidate.pattern() == ChangePattern.STEP) {
                    history.breakAt(candidate.onset() - 1);
                }
            }
            if (!causes.contains(mode)) {
                detector.explained();
                continue;
            }
            Level difference = seen.present(candidate.first()).level().minus(candidate.baseline());
            Measure size = evidence.test(difference).size(mode);
            if (mode.kind().isDamage()
                    ? isWorthRepairing(mode, size, difference)
                    : isWorthChecking(mode, size, series)) {
                findings.raise(
                        new DetectedChange(mode, candidate, size, series.time(series.size() - 1)), evidence.day.date());
                detector.explained();
                return;
            }
        }
    }

    /** Weight comes with routes and seasons, so what may be weight waits until the sisters, or time, show that it is the tail's. */
    private boolean mayBeShared(
            FaultMode mode, Candidate candidate, ResidualSeries series, JointTest test, List<FaultMode> causes) {
        FaultMode drag = evidence.modes().get(0);
        boolean weight = causes.contains(LOAD) && !history.isUnweighed();
        if (!weight && !(causes.contains(drag) && !test.rulesOutWeight(drag))) {
            return false;
        }
        double fuel = evidence.day.model().values(candidate.difference())[Channel.FUEL.index];
        OptionalDouble sisters = series.sistersFuel(candidate.first());
        boolean route = sisters.isPresent()
                ? sisters.getAsDouble() / fuel > 0.5
                : weight && candidate.flights() < JointTest.PATIENCE && series.isOnOneRoute(candidate.first());
        return route
                || (evidence.day.model().sisters().means().isEmpty()
                        && Math.abs(fuel) < LARGEST_SEASON
                        && !hasOutlastedASeason(mode, candidate, series));
    }

    private boolean hasOutlastedASeason(FaultMode mode, Candidate candidate, ResidualSeries series) {
        long began = series.time(series.size() - 1) - SEASON.toSeconds();
        int from = series.indexAt(began);
        return candidate.onset() < began
                && Math.abs(series.roughMean(from, from + 1 + (series.size() - from) / 4)
                                - series.value(candidate.baseline()))
                        > 0.7 * evidence.day.smallest(mode);
    }

    /** A sensor must have moved clearly, and by more than a coarse recording's rounding could make of it. */
    private boolean isWorthChecking(FaultMode mode, Measure size, ResidualSeries series) {
        double smallest = Math.max(evidence.day.smallest(mode), 1.5 * series.scatter());
        return Math.abs(size.value()) >= smallest && Math.abs(size.value()) - 2 * size.error() >= 0.85 * smallest;
    }

    private boolean isWorthRepairing(FaultMode mode, Measure size, Level difference) {
        return size.value() >= evidence.day.smallest(mode) || isLargerPartOfEnough(mode, size.value(), difference);
    }

    /** Airframe and engines that each rise by less than the smallest change can still be worth raising together. */
    private boolean isLargerPartOfEnough(FaultMode mode, double own, Level difference) {
        double smallest = evidence.day.smallest(mode);
        if (evidence.gauge == PowerGauge.NONE
                || own < smallest / 2
                || findings.active().stream().anyMatch(finding -> !finding.subject.isSensor())) {
            return false;
        }
        JointTest test = evidence.test(difference);
        List<Measure> engines = IntStream.rangeClosed(1, evidence.day.engines())
                .mapToObj(engine -> test.size(new FaultMode(Kind.ENGINE, engine)))
                .toList();
        Measure total = test.size(FaultMode.of(Kind.AIRFRAME)).plus(Measure.ofEngines(engines, engines.size()));
        return total.bound(-2) >= smallest && own >= 0.4 * total.value();
    }

    private void follow(DetectedChange part) {
        Detectors detectors = findings.detectors();
        Segmentation seen = evidence.of(part.mode);
        part.review(detectors.of(part.mode), seen, evidence);
        if (part.pattern() == null || seen.series().size() == 0) {
            return;
        }
        long latest = seen.series().time(seen.series().size() - 1);
        detectors.noteMove(part.mode, part.pattern() == ChangePattern.STEP ? part.levelStart() : latest);
        // A few flights' loads would say nothing of a level, so there the finding's size is added to the old one.
        if (!(history.isUnweighed() && part.mode.kind().isDrag())) {
            detectors.measureFrom(part.levelStart(), evidence.signature(part.mode));
        }
        history.breakAt(part.levelStart() - 1);
        if (part.pattern() == ChangePattern.DRIFT) {
            history.breakIfLong(latest);
        }
    }
}

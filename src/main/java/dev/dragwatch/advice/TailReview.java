package dev.dragwatch.advice;

import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.Measure;
import dev.dragwatch.trend.PowerGauge;
import dev.dragwatch.trend.ResidualSeries;
import dev.dragwatch.trend.TailHistory;
import dev.dragwatch.trend.change.ChangeDetector;
import dev.dragwatch.trend.change.ChangeSearch;
import dev.dragwatch.trend.change.DetectedChange;
import dev.dragwatch.trend.change.FleetDay;
import dev.dragwatch.trend.change.Segmentation;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One look at a tail's flights up to a time: levels are followed, changes raised to their cause, findings updated. */
public final class TailReview {
    /** How many flights a rise in metered fuel may wait for the loss of weight to say whether it is real. */
    private static final int METER_PATIENCE = 12;

    /** A meter's fault and a rise in fuel flow that began within this of each other are the same thing. */
    private static final long SAME_ONSET_S = Duration.ofDays(7).toSeconds();

    private static final Channel MISMATCH = Channel.of(Channel.Kind.FUEL_MISMATCH);

    private final FleetDay day;
    private final TailHistory history;
    private final Findings findings;
    private final double flightsPerYear;
    private final long until;
    private final Map<Channel, Segmentation> seen = new HashMap<>();

    public TailReview(FleetDay day, TailHistory history, Findings findings, double flightsPerYear, long until) {
        this.day = day;
        this.history = history;
        this.findings = findings;
        this.flightsPerYear = flightsPerYear;
        this.until = until;
    }

    public void run() {
        for (Channel.Kind kind : Channel.Kind.values()) {
            Channel sensor = Channel.of(kind);
            if (kind.isSensor()
                    && (findings.detected(sensor).isPresent()
                            || !findings.detector(sensor).isQuiet(history.latest(sensor), day))) {
                judge(sensor);
            }
        }
        findings.active(FindingSubject.FUEL_METER).ifPresent(this::suspectMeters);
        List<Channel> channels = Channel.partsOfFuel(history.gauge(), day.engines());
        channels.forEach(this::judge);
        for (Finding finding : findings.shown()) {
            if (finding.status().isActive()) {
                finding.parts().stream()
                        .map(part -> part.channel)
                        .filter(channel -> !channel.kind().isSensor() && !channels.contains(channel))
                        .forEach(this::judge);
            }
            if (finding.status() == Status.OPEN && isMetered(finding.first().channel)) {
                finding.noteMismatch(step(MISMATCH, finding.first().onset())
                        .filter(moved -> moved.z() > 4)
                        .orElse(null));
            }
            if (finding.status() == Status.VERIFIED
                    && findings.active(finding.subject).isEmpty()) {
                finding.parts().stream()
                        .filter(part -> part.work() != null)
                        .forEach(part -> part.measureWork(series(part.channel)));
                finding.measureRecovery(day);
            }
        }
        findings.conclude(day, history);
    }

    private void judge(Channel channel) {
        Segmentation segmentation = segmentation(channel);
        ChangeDetector detector = findings.detector(channel);
        DetectedChange detected = findings.detected(channel).orElse(null);
        // A sound sensor's level is of no use to anyone.
        if (detected != null || !channel.kind().isSensor()) {
            detector.follow(segmentation);
        }
        if (detected == null) {
            detected = detector.detect(segmentation.search(), day, segmentation.threshold())
                    .filter(this::isWorthRaising)
                    .orElse(null);
            if (detected == null) {
                return;
            }
            findings.raise(detected, day.date());
        }
        detected.review(detector, segmentation, day);
    }

    private boolean isWorthRaising(DetectedChange detected) {
        Channel channel = detected.channel;
        Measure size = detected.size();
        double smallest = day.smallest(channel);
        if (channel.kind().isSensor()) {
            return Math.abs(size.value()) >= smallest && Math.abs(size.value()) - 2 * size.error() >= 0.85 * smallest;
        }
        boolean explained = findings.active().stream()
                .anyMatch(finding -> !finding.subject.isSensor()
                        && (finding.subject == FindingSubject.UNDETERMINED) != (channel.gauge() == PowerGauge.NONE));
        boolean mayBeMeters = isMetered(channel)
                && detected.flights() < METER_PATIENCE
                && step(MISMATCH, detected.onset())
                        .filter(moved -> moved.z() > 2 && moved.bound(2) > day.smallest(MISMATCH))
                        .isPresent();
        return !explained && !mayBeMeters && (size.value() >= smallest || isLargerPartOfEnough(detected));
    }

    /** Airframe and engines that each rise by less than the smallest change can still be worth raising together. */
    private boolean isLargerPartOfEnough(DetectedChange detected) {
        Channel channel = detected.channel;
        double own = detected.size().value();
        if (channel.gauge() == PowerGauge.NONE
                || own < day.smallest(channel) / 2
                || findings.active().stream().anyMatch(finding -> !finding.subject.isSensor())) {
            return false;
        }
        return step(Channel.FUEL, detected.onset())
                .filter(total -> total.bound(-2) >= day.smallest(channel) && own >= 0.4 * total.value())
                .isPresent();
    }

    private void suspectMeters(Finding meters) {
        long onset = meters.first().onset();
        history.suspectMeters(onset, true);
        for (Finding finding : findings.active()) {
            if (isMetered(finding.first().channel)
                    && Math.abs(finding.first().onset() - onset) < SAME_ONSET_S
                    && meters.first().size().value() > 0) {
                finding.close(Finding.Closure.FLOW_METER, day.date());
            }
        }
    }

    /** A channel's mean since a time, less its mean before. */
    private Optional<Measure> step(Channel channel, long onset) {
        ResidualSeries series = series(channel);
        int from = series.indexAt(findings.detector(channel).since());
        int start = series.indexAt(onset);
        return start - from < ChangeDetector.FEWEST || start == series.size()
                ? Optional.empty()
                : Optional.of(day.difference(series.mean(start, series.size()), series.mean(from, start)));
    }

    private static boolean isMetered(Channel channel) {
        return channel.kind() == Channel.Kind.ENGINE || channel.kind() == Channel.Kind.FUEL;
    }

    private ResidualSeries series(Channel channel) {
        return segmentation(channel).search().series();
    }

    private Segmentation segmentation(Channel channel) {
        return seen.computeIfAbsent(
                channel,
                unused -> new Segmentation(
                        new ChangeSearch(history.series(channel, day.model(), until)),
                        day.threshold(channel, flightsPerYear)));
    }
}

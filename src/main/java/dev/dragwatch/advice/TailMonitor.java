package dev.dragwatch.advice;

import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.advice.TailVerdict.State;
import dev.dragwatch.estimation.CruiseSummary;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.FleetModel;
import dev.dragwatch.trend.FlownFlight;
import dev.dragwatch.trend.Measure;
import dev.dragwatch.trend.TailHistory;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** All that is remembered of one tail. */
final class TailMonitor implements Serializable {
    private static final int EVENTS_KEPT = 40;

    private final TailHistory history = new TailHistory();
    private final Findings findings = new Findings();
    private final Utilisation utilisation = new Utilisation();
    private final FactorKeeper factors = new FactorKeeper();
    private final ArrayList<MaintenanceEvent> events = new ArrayList<>();
    private int flights;
    private int flightsSinceSilence;
    private long firstToday;
    private @Nullable LocalDate lastFlight;

    TailHistory history() {
        return history;
    }

    void add(LocalDate day, FlownFlight flight, FleetModel model, AdviceSettings settings) {
        CruiseSummary cruise = flight.cruise();
        boolean accepted = cruise != null && model.add(history, flight.start(), cruise);
        utilisation.add(day, flight.fuelBurnt(), accepted);
        if (!accepted) {
            return;
        }
        if (!day.equals(lastFlight)) {
            firstToday = flight.start().getEpochSecond();
        }
        if (isSilent(day.minusDays(1), settings)) {
            flightsSinceSilence = 0;
            findings.watches().forEach(watch -> watch.measureFrom(firstToday));
        }
        flights++;
        flightsSinceSilence++;
        lastFlight = day;
    }

    /** {@code work} is in order of time. */
    void endDay(Day day, List<MaintenanceEvent> work) {
        boolean flew = day.date().equals(lastFlight);
        for (MaintenanceEvent event : work) {
            if (flew && firstToday <= event.time().getEpochSecond()) {
                review(day, event.time().getEpochSecond());
            }
            findings.log(event, day, history);
            events.add(event);
        }
        events.subList(0, Math.max(0, events.size() - EVENTS_KEPT)).clear();
        if (flew) {
            review(day, Long.MAX_VALUE);
        }
        findings.forgetOld(day.date());
        if (isSilent(day.date(), day.settings())) {
            factors.silent(day, flights, Objects.requireNonNull(lastFlight));
        } else if (flew && (flightsSinceSilence == flights || flightsSinceSilence >= Watch.FEWEST)) {
            standing(day).ifPresent(standing -> factors.flown(day, flights, standing));
        }
        factors.endDay(day, flights);
    }

    TailVerdict verdict(String tail, Day day, Checklist checklist) {
        Standing standing = standing(day).orElse(null);
        List<Measure> engines = standing == null ? List.of() : standing.engines();
        Wording wording = new Wording(tail, day, checklist, utilisation.yearlyFuel(), events);
        return new TailVerdict(
                tail,
                day.designator(),
                state(day),
                flights,
                lastFlight,
                standing == null ? null : Estimate.of(standing.fuel()),
                standing == null ? null : Estimate.ofNullable(standing.airframe()),
                standing == null ? null : Estimate.ofNullable(standing.engine()),
                IntStream.range(0, engines.size())
                        .mapToObj(i -> new TailVerdict.EngineLevel(i + 1, Estimate.of(engines.get(i))))
                        .toList(),
                utilisation.yearlyFuel(),
                flights == 0 ? List.of() : new Trends(day, history, findings, utilisation.yearlyFlights()).all(),
                findings.shown().stream().map(wording::recommendation).toList(),
                factors.history(day),
                events.isEmpty()
                        ? List.of()
                        : WorkEffect.of(
                                events,
                                findings.shown(),
                                history.series(Channel.FUEL, day.model(), Long.MAX_VALUE),
                                day));
    }

    private void review(Day day, long until) {
        new Review(day, history, findings, utilisation.yearlyFlights(), until).run();
    }

    private Optional<Standing> standing(Day day) {
        return flights == 0 ? Optional.empty() : Standing.of(findings, history.gauge(), day);
    }

    private State state(Day day) {
        List<Finding> active = findings.active();
        if (!active.isEmpty()) {
            return active.stream().anyMatch(finding -> finding.status() == Status.OPEN) ? State.ALERT : State.VERIFYING;
        }
        if (flights == 0) {
            return State.NO_DATA;
        }
        if (flights < day.settings().detection().learningFlights()) {
            return State.LEARNING;
        }
        if (isSilent(day.date(), day.settings())) {
            return State.SILENT;
        }
        return Review.fuelChannels(history.gauge(), day.engines()).stream()
                        .anyMatch(channel -> findings.watch(channel).isRising())
                ? State.WATCH
                : State.NORMAL;
    }

    private boolean isSilent(LocalDate date, AdviceSettings settings) {
        return lastFlight != null
                && ChronoUnit.DAYS.between(lastFlight, date)
                        > settings.detection().silentDays();
    }
}

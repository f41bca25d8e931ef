package dev.dragwatch.performance.tail;

import dev.dragwatch.performance.change.ChangeSearch;
import dev.dragwatch.performance.change.Odds;
import dev.dragwatch.performance.change.Onset;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.model.ChangeCause.Hypothesis;
import dev.dragwatch.performance.shared.AcceptedJump;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The search for jumps in one tail's states. It only proposes them. */
public final class TailSearch {
    /** The odds at which a jump is accepted that makes or changes no fault, such as a wash. A mistake there costs little. */
    public static final double LOG_ODDS_OTHERWISE = StrictMath.log(5);

    /** A jump must beat what would explain it otherwise by this much, unless these flights have not parted them. */
    public static final double LOG_ODDS_OVER_RIVALS = StrictMath.log(8);

    static final int PATIENCE_FLIGHTS = 24;

    /** A jump this clear has shown all that its pattern can, and the factor must not wait for more. */
    static final double LOG_ODDS_PAST_WAITING = 50;

    /** Old onsets gain evidence slowly. They are weighed once a week, unless some cause has odds over these. The first onset's prior alone is nearly that, so it needs even odds. */
    private static final double LOG_ODDS_TO_WATCH = -1;

    private static final int RECENT_ONSETS = 5;

    /** In standard deviations of a flight's fuel. */
    private static final double USUAL_SURPRISE = 2;

    /** What is more likely than not, though not yet likely enough to accept: a rise in fuel, and the end of a fault. */
    public record Tendency(boolean rising, boolean ending) {
        public static final Tendency NONE = new Tendency(false, false);
    }

    /** The likeliest first. They are of today only. */
    private List<Odds<Hypothesis>> odds = List.of();

    private boolean watching;
    private int flightsWeighed;
    private Tendency tendency = Tendency.NONE;

    /** At the end of a day with flights. A tail that shows nothing waits for as many flights as a jump needs, since this is most of the model's work. */
    public void weigh(TailState tail) {
        boolean all = watching || tail.isSampledToday();
        int since = tail.flights() - flightsWeighed;
        boolean usual = tail.today().stream().allMatch(TailSearch::isUsual);
        if (!all && since > 0 && since < Onset.FEWEST_MEASUREMENTS && usual) {
            return;
        }
        // The day after a surprise is weighed too, since only then may its onset have enough flights.
        flightsWeighed = tail.flights() - (usual ? 0 : Onset.FEWEST_MEASUREMENTS);
        weigh(tail, all ? ChangeSearch.ONSETS : RECENT_ONSETS);
        if (watching && !all) {
            weigh(tail, ChangeSearch.ONSETS);
        }
    }

    public Tendency tendency() {
        return tendency;
    }

    /** The odds of its jumps in one part of the fuel. */
    public double logOdds(boolean inEngines) {
        return Odds.total(odds.stream().filter(each -> each.cause().cause().isInEngines() == inEngines));
    }

    /**
     * The jump to accept, or else a better cause for an earlier one. Whether there is a fault is decided on the odds of all its causes together, and the likeliest is named.
     *
     * @param sharedLogOdds those of a jump of the fleet or of a route that the same flights speak for
     */
    public Optional<AcceptedJump> propose(String key, TailState tail, long day, double sharedLogOdds) {
        return newJump(key, tail, day, sharedLogOdds).or(tail.reviews::revision);
    }

    private Optional<AcceptedJump> newJump(String key, TailState tail, long day, double sharedLogOdds) {
        if (odds.isEmpty() || odds.get(0).log() < 0) {
            return Optional.empty();
        }
        Predicate<Odds<Hypothesis>> onFaults = each -> tail.faults.hasOneOf(each.cause())
                || tail.faults.idsFor(each, day, List.of()).stream().anyMatch(id -> id != 0);
        Odds<Hypothesis> best = odds.get(0);
        boolean fault = onFaults.test(best);
        Predicate<Odds<Hypothesis>> akin = each -> (fault && onFaults.test(each))
                || each.cause().cause().subject() == best.cause().cause().subject();
        double log = Odds.total(odds.stream().filter(akin));
        double rival = Math.max(sharedLogOdds, Odds.total(odds.stream().filter(akin.negate())));
        boolean likely = log > (fault ? tail.logOddsForAFault() : LOG_ODDS_OTHERWISE);
        boolean parted = log - rival > LOG_ODDS_OVER_RIVALS
                || best.fit().onset().measurements() >= PATIENCE_FLIGHTS
                || log > LOG_ODDS_PAST_WAITING;
        return likely && parted
                ? Optional.of(AcceptedJump.of(
                        key, -1, best, tail.faults.idsFor(best, day, List.of()), day, sharedLogOdds > 0, 0))
                : Optional.empty();
    }

    /** Drops today's odds. */
    public void rest() {
        odds = List.of();
    }

    public TailSearch record(Codec codec) {
        watching = codec.flag(watching);
        flightsWeighed = codec.count(flightsWeighed);
        tendency = new Tendency(codec.flag(tendency.rising()), codec.flag(tendency.ending()));
        return this;
    }

    private void weigh(TailState tail, int onsets) {
        odds = tail.odds().ofAll(tail.states.search.onsets(onsets));
        watching =
                odds.stream().anyMatch(each -> each.log() > (each.fit().onset().first() ? 0 : LOG_ODDS_TO_WATCH));
        tendency = new Tendency(
                Odds.total(odds.stream().filter(TailSearch::isARise)) > 0,
                Odds.total(odds.stream().filter(each -> each.cause().isAnEnd())) > 0);
    }

    private static boolean isUsual(MeasuredFlight flight) {
        return flight.weight() >= 1 && Math.abs(flight.surprise()) < USUAL_SURPRISE;
    }

    /** What a tail has had from its first flight is no rise, unless it is still growing. */
    private static boolean isARise(Odds<Hypothesis> jump) {
        return jump.fit().size() > 0
                && (!jump.fit().onset().first() || jump.cause().cause().isDrift())
                && jump.cause().faults().stream().anyMatch(mode -> mode.kind().isDamage());
    }
}

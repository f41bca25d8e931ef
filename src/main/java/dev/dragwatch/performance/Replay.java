package dev.dragwatch.performance;

import dev.dragwatch.performance.filter.Codec;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Goes through past days again, with the jumps that have been accepted since. The fleet and the routes then give back what they took of them. */
final class Replay {
    /** A replay costs as much as the flights in it, and a larger subfleet has more of both flights and jumps. */
    static final int MOST_TAILS = 48;

    /** The state is kept in memory once in this many days. The snapshots thin out with age, to one for each doubling. */
    private static final int SNAPSHOT_DAYS = 4;

    private static final int OLDEST_DAYS = 400;

    private final SubfleetDay.Past past;
    private final Journal journal;
    private final NavigableMap<Long, List<byte[]>> snapshots = new TreeMap<>();

    Replay(SubfleetDay.Past past, Journal journal) {
        this.past = past;
        this.journal = journal;
    }

    /** Keeps the state at the end of its day, if a replay on {@code today} or later may begin there. */
    void keep(FleetState state, long today) {
        snapshots.keySet().removeIf(day -> !isKept(day, today));
        if (!state.tails().isEmpty() && state.tails().size() <= MOST_TAILS && isKept(state.day(), today)) {
            List<byte[]> pieces = new ArrayList<>();
            Codec.write(state::record, pieces::add);
            snapshots.put(state.day(), pieces);
        }
    }

    /** A jump has been accepted at its onset, so the states from then on are out of date. */
    void dropFrom(long onset) {
        snapshots.tailMap(onset, true).clear();
    }

    /** Takes an empty state through all the days from {@code firstDay}, up to today's last flight and the jumps that have followed it. Which snapshot saves it the work changes nothing. */
    void upTo(SubfleetDay today, FleetState state, long firstDay) {

        long inMemory = snapshots.isEmpty() ? firstDay - 1 : snapshots.lastKey();
        past.snapshot(date -> date.toEpochDay() > inMemory
                        && date.isBefore(today.date())
                        && journal.stillStands(date.toEpochDay()))
                .or(() -> Optional.ofNullable(snapshots.get(inMemory)))
                .ifPresent(pieces -> Codec.readStart(pieces, state::record));
        for (long day = Math.max(firstDay, state.day() + 1); day < today.number(); day++) {
            SubfleetDay again = past.day(LocalDate.ofEpochDay(day));
            fly(state, again);
            state.endDay(again);
            journal.excesses(day).forEach(state::accept);
            journal.dismissals(day).forEach(state::accept);
            keep(state, today.number());
        }
        fly(state, today);
    }

    private void fly(FleetState state, SubfleetDay day) {
        state.fly(day, journal.jumps(day.number(), true));
        journal.jumps(day.number(), false).forEach(state::accept);
    }

    private static boolean isKept(long day, long today) {
        return day % SNAPSHOT_DAYS == 0 && today - day <= Math.min(OLDEST_DAYS, 2 * Long.lowestOneBit(day));
    }
}

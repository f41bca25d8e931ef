package dev.dragwatch.factors;

import dev.dragwatch.factors.Factor.Basis;
import dev.dragwatch.fleet.FactorDecision;
import dev.dragwatch.fleet.FactorDecision.Kind;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What factor-decisions.csv says of one tail on a date. {@code rows} are in order of date. */
record Decisions(List<FactorDecision> rows, LocalDate date) {

    static final String FILE = "factor-decisions.csv";

    /** A row, and the values that it lets pass. */
    record Acceptance(FactorDecision row, FactorParts values) {

        /** For a factor's evidence. */
        String sentence() {
            return " It was held, and accepted in " + FILE + " on " + row.date() + note(row);
        }
    }

    /**
     * A row with a value accepts all that is no lower, for as long as a level is trusted. A blank one accepts what had been reported as held when it was written.
     *
     * @param past the tail's audit, oldest first
     */
    @Nullable
    Acceptance accepting(Factor proposed, List<PublishedFactor> past) {
        return due(Kind.ACCEPT)
                .filter(row -> row.biasPct() != null
                        && proposed.biasPct() >= row.biasPct()
                        && !date.isAfter(Objects.requireNonNullElse(
                                row.until(), row.date().plusDays(TrustedLevel.DAYS))))
                .reduce((older, newer) -> newer)
                .map(row -> new Acceptance(row, proposed.parts()))
                .or(() -> ofAHold(past))
                .orElse(null);
    }

    /** Goes back through the present hold, to the latest values that a blank row has come after. */
    private Optional<Acceptance> ofAHold(List<PublishedFactor> past) {
        PublishedFactor.Hold hold = null;
        for (int i = past.size() - 1; i >= 0 && past.get(i).is(Basis.HELD); i--) {
            PublishedFactor reported = past.get(i);
            // Release 1.1.0 did not store what it held, so the next report stands for that.
            hold = reported.hold() == null ? hold : reported.hold();
            if (hold != null) {
                List<LocalDate> earlier = new ArrayList<>(hold.earlierAccepts());
                for (FactorDecision row : blankAccepts(reported.date()).toList()) {
                    if (!earlier.remove(row.date()) && !row.date().isAfter(date)) {
                        return Optional.of(new Acceptance(row, hold.values()));
                    }
                }
            }
            if (reported.via() == PublishedFactor.Via.DECISION) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Their dates, also where those are still to come. */
    List<LocalDate> blankAcceptsFrom(LocalDate day) {
        return blankAccepts(day).map(FactorDecision::date).toList();
    }

    private Stream<FactorDecision> blankAccepts(LocalDate from) {
        return rows.stream()
                .filter(row -> row.kind() == Kind.ACCEPT
                        && row.biasPct() == null
                        && !row.date().isBefore(from));
    }

    /** The override in force. */
    @Nullable
    FactorDecision override() {
        return due(Kind.OVERRIDE)
                .filter(row -> row.until() == null || !row.until().isBefore(date))
                .reduce((older, newer) -> newer)
                .orElse(null);
    }

    /** Whether an override that was published has neither its row nor a successor. */
    boolean isWithdrawn(PublishedFactor published) {
        return override() == null
                && due(Kind.OVERRIDE).noneMatch(row -> !row.date().isBefore(published.shown()));
    }

    private Stream<FactorDecision> due(Kind kind) {
        return rows.stream().filter(row -> row.kind() == kind && !row.date().isAfter(date));
    }

    /** The end of a sentence about a row. */
    static String note(FactorDecision row) {
        return row.note().isEmpty() ? "." : ": " + row.note();
    }
}

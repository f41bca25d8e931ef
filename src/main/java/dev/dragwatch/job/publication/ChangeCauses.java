package dev.dragwatch.job.publication;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.FactorChange;
import dev.dragwatch.factors.InputChange;
import dev.dragwatch.factors.InputChange.Input;
import dev.dragwatch.factors.PublishedFactor;
import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.Names;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.text.Numbers;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What may be behind the change of a tail's factor on a date.
 *
 * @param before its last row of an earlier date
 * @param inputs the changes of those that its factor is made from
 */
record ChangeCauses(Home home, LocalDate date, TailVerdict tail, PublishedFactor before, List<InputChange> inputs) {

    /** A larger rise needs something behind it. */
    private static final double LARGEST_RISE_PCT = 3;

    /** A factor follows its cause within this many days, and may do so in several steps. */
    private static final int FOLLOWING_DAYS = 14;

    /** A sentence for each finding, job and known item. */
    List<String> sentences() {
        return Stream.of(
                        findings()
                                .map(finding -> "The finding " + finding.id() + " is " + Names.label(finding.status())
                                        + ". " + finding.headline()),
                        work().map(job -> "Logged on " + job.date() + ": " + Names.label(job.kind())
                                + (job.engine() == 0 ? "" : " of engine " + job.engine())
                                + (job.serial().isEmpty() ? "" : ", serial " + job.serial()) + "."),
                        items().filter(item -> isRecent(item.from()))
                                .map(item -> "The known item '" + item.item() + "' began on " + item.from() + "."),
                        items().filter(item -> isRecent(item.until()))
                                .map(item -> "The known item '" + item.item() + "' ended on " + item.until() + "."))
                .flatMap(lines -> lines)
                .toList();
    }

    /** With a doubt, if it is a large rise that no finding, item or engine move accounts for. */
    FactorChange checked(FactorChange change) {
        List<InputChange> tonight =
                inputs.stream().filter(input -> input.date().equals(date)).toList();
        boolean listed = tonight.stream()
                .anyMatch(input -> input.input() == Input.ENGINES || input.input() == Input.KNOWN_ITEMS);
        boolean decided = Stream.of(before.factor(), change.current())
                .anyMatch(factor -> factor.basis() == Factor.Basis.OVERRIDE);
        boolean caused = findings().findAny().isPresent()
                || items().anyMatch(item -> isRecent(item.from()))
                || work().anyMatch(job -> job.kind() == MaintenanceEvent.Kind.ENGINE_CHANGE);
        // A table or an anchor moves the whole course, so only a rise within it can be such a cause's.
        double accounted =
                caused ? Math.max(0, tail.course().changeSince(before.shown()).biasPct()) : 0;
        double rise = change.current().biasPct()
                - Objects.requireNonNullElse(change.previous(), before.factor().parts())
                        .biasPct();
        return listed || decided || Math.round(10 * (rise - accounted)) <= 10 * LARGEST_RISE_PCT
                ? change
                : change.doubted("The fuel factor of " + tail.tail() + " rose by " + Numbers.fixed(rise, 1)
                        + " points to " + Phrases.factor(change.current().biasPct())
                        + ", and no finding, known item or engine move accounts for that. It is published. "
                        + (tonight.isEmpty()
                                ? "Check its latest flights and its load sheets."
                                : tonight.stream()
                                        .map(InputChange::describe)
                                        .collect(Collectors.joining("; ", "Check this first: ", "."))));
    }

    private Stream<Recommendation> findings() {
        return tail.recommendations().stream()
                .filter(finding -> finding.status().isActive() || isRecent(finding.ended()));
    }

    private Stream<MaintenanceEvent> work() {
        return home.events().stream()
                .filter(job -> job.tail().equals(tail.tail()) && !job.kind().isDecision() && isRecent(job.date()));
    }

    private Stream<KnownItem> items() {
        return home.items().stream().filter(item -> item.tail().equals(tail.tail()));
    }

    private boolean isRecent(@Nullable LocalDate day) {
        return day != null
                && !day.isAfter(date)
                && (day.isAfter(before.shown()) || day.isAfter(date.minusDays(FOLLOWING_DAYS)));
    }
}

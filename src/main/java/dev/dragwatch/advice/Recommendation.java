package dev.dragwatch.advice;

import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.model.ChangePattern;
import dev.dragwatch.performance.model.FaultMode;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A finding and what to do about it. Sizes are percent of the whole aircraft's fuel, so one engine of two that burns
 * 3 % more is a change of 1.5 %.
 *
 * @param id the tail, the cause and a count. A replay proposes one, and the {@link Register} gives the one that lasts
 * @param engines the positions concerned, from 1; empty unless particular engines or their meters are
 * @param sensor which sensor, for {@link Cause#SENSOR}
 * @param pattern null for what was there from the first flight, as is {@code onset}
 * @param ended when it was verified or closed
 * @param change null for a sensor that reads wrongly, which no repair wins fuel back from; its size is in {@code evidence}
 * @param recovery the fuel that logged work gave back, positive for a saving; null until flights have measured it
 * @param yearly what the change costs at this tail's utilisation; null where there is no change
 * @param stillBurning whether no fault was found, and the flights still show the extra fuel
 * @param action the first thing to do, in a sentence
 * @param inspections in the order to do them
 * @param headline what changed, when and by how much
 * @param detail the rest of the evidence, in plain sentences
 * @param weightKg what the load sheets lack; null for any other finding
 * @param otherCauses those that the flights have not ruled out, with their probabilities; blank for none
 */
public record Recommendation(
        String id,
        String tail,
        Status status,
        @Nullable Closure closure,
        FindingSubject subject,
        List<Integer> engines,
        FaultMode.@Nullable Kind sensor,
        @Nullable ChangePattern pattern,
        Priority priority,
        @Nullable LocalDate onset,
        LocalDate raised,
        @Nullable LocalDate ended,
        @Nullable Estimate change,
        @Nullable Estimate recovery,
        @Nullable YearlyCost yearly,
        boolean stillBurning,
        String action,
        List<Inspection> inspections,
        String headline,
        String detail,
        Handling handling,
        @Nullable Double weightKg,
        String otherCauses) {
    public Recommendation {
        engines = List.copyOf(engines);
        inspections = List.copyOf(inspections);
    }

    /** Where a recommendation is in its life. */
    public enum Status {
        OPEN,
        VERIFYING,
        VERIFIED,
        CLOSED;

        public boolean isActive() {
            return this == OPEN || this == VERIFYING;
        }
    }

    /** Where the change comes from. */
    public enum Cause {
        AIRFRAME,
        ENGINE,
        SENSOR,
        UNDETERMINED
    }

    /** What the tail is compared with. */
    public enum Against {
        OWN_BASELINE,
        SISTER_TAILS
    }

    /** Most urgent first. */
    public enum Priority {
        HIGH,
        MEDIUM,
        LOW
    }

    /** Extra fuel in a year, its price in {@code currency}, and its CO2. */
    public record YearlyCost(double fuelKg, double cost, String currency, double co2Kg) {}

    public Cause cause() {
        return subject.cause;
    }

    public String evidence() {
        return (headline + " " + afterHeadline()).strip();
    }

    /** The detail, and why it was closed. */
    public String afterHeadline() {
        Handling.Origin origin = handling.movedFrom();
        return (detail + (origin == null ? "" : " On its last wing, this engine had the finding " + origin.id() + ".")
                        + " " + (closure == null ? "" : closure.sentence))
                .strip();
    }

    /** A sensor that reads wrongly does not, and nor do engines that trade flow. */
    public boolean costsFuel() {
        return yearly != null && yearly.fuelKg() > 0;
    }

    public boolean isDeferred() {
        return handling.deferredUntil() != null;
    }

    /** Whether the reports of a date list it. */
    public boolean isShown(LocalDate date) {
        return ended == null
                || stillBurning
                || !ended.plusDays(Findings.SHOWN_DAYS).isBefore(date);
    }

    /** With its cost on this many times the flying. */
    public Recommendation times(double flying) {
        return yearly == null
                ? this
                : with(
                        id,
                        raised,
                        handling.movedFrom(),
                        new YearlyCost(
                                flying * yearly.fuelKg, flying * yearly.cost, yearly.currency, flying * yearly.co2Kg));
    }

    Recommendation identified(String lastingId, LocalDate firstRaised, Handling.@Nullable Origin origin) {
        return with(lastingId, firstRaised, origin, yearly);
    }

    private Recommendation with(
            String lastingId, LocalDate firstRaised, Handling.@Nullable Origin origin, @Nullable YearlyCost cost) {

        LocalDate end = ended != null && ended.isBefore(firstRaised) ? firstRaised : ended;
        return new Recommendation(
                lastingId,
                tail,
                status,
                closure,
                subject,
                engines,
                sensor,
                pattern,
                priority,
                onset,
                firstRaised,
                end,
                change,
                recovery,
                cost,
                stillBurning,
                action,
                inspections,
                headline,
                detail,
                handling.from(origin),
                weightKg,
                otherCauses);
    }

    /** No longer followed, and closed for this reason unless it had ended. */
    public Recommendation closed(Closure why, LocalDate date, String presentTail) {
        boolean active = status.isActive();
        return new Recommendation(
                id,
                presentTail,
                active ? Status.CLOSED : status,
                active ? why : closure,
                subject,
                engines,
                sensor,
                pattern,
                priority,
                onset,
                raised,
                active ? (date.isBefore(raised) ? raised : date) : ended,
                change,
                recovery,
                yearly,
                false,
                action,
                inspections,
                active ? "As last published: " + headline : headline,
                active ? "" : detail,
                Handling.NONE.from(handling.movedFrom()),
                weightKg,
                "");
    }

    public Against against() {
        return pattern == null ? Against.SISTER_TAILS : Against.OWN_BASELINE;
    }

    /** The ATA chapters of the inspection list, in its order and each once. */
    public List<String> ataChapters() {
        return inspections.stream()
                .flatMap(each -> each.ata().stream())
                .distinct()
                .toList();
    }
}

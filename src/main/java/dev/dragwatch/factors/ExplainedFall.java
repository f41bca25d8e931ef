package dev.dragwatch.factors;

import java.time.LocalDate;

/**
 * A fall of a tail's own flights that its logged work, or the end of its finding, accounts for.
 *
 * @param cause the day of that work, or on which that finding began
 * @param date the day on which the flights lowered the factor
 * @param flights the tail's count by then
 *
 */
public record ExplainedFall(LocalDate cause, LocalDate date, int flights, FactorParts size) {}

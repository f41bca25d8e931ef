package dev.dragwatch.factors;

import org.jspecify.annotations.Nullable;

/** A factor whose values have changed in the live file; {@code previous} is null for a tail that the file lacked. */
public record FactorChange(
        String tail, String designator, @Nullable FactorParts previous, Factor current) {}

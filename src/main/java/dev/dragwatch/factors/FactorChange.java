package dev.dragwatch.factors;

import org.jspecify.annotations.Nullable;

/** A factor that has moved; {@code previous} is null for a tail's first one. */
public record FactorChange(
        String tail, String designator, @Nullable Factor previous, Factor current) {}

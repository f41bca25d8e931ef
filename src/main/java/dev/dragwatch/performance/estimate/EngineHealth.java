package dev.dragwatch.performance.estimate;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One engine, on a wing or in store. What has not been measured is null or NaN.
 *
 * @param tail blank in store, where {@code position} is 0
 * @param flights accepted ones, on all the subfleet's wings
 * @param level in its own flow, from the fleet's baseline
 * @param exhaustK against the mean of the subfleet's engines that are on a wing
 * @param faultsPct the part of its level that is a fault
 * @param wear the rise of its level in 1,000 flights, since it was last repaired
 * @param washChange what its last wash did to its own flow
 */
public record EngineHealth(
        String serial,
        String tail,
        int position,
        int flights,
        @Nullable Estimate level,
        double exhaustK,
        double faultsPct,
        @Nullable Estimate wear,
        @Nullable LocalDate lastWash,
        @Nullable Estimate washChange) {}

package dev.dragwatch.performance.estimate;

import dev.dragwatch.fleet.MaintenanceEvent;
import java.util.List;

/**
 * What an engine change did to one wing, where either engine has a serial.
 *
 * @param removed the serial of the engine that left, or blank
 * @param faultsGone the ids of the faults that left with it
 * @param known whether the new engine has been measured before
 * @param faultsArrived the ids of the faults that came with it
 * @param difference the new engine's level less the old one's, in the logarithm of the aircraft's fuel
 */
public record EngineMove(
        MaintenanceEvent change,
        String removed,
        List<Integer> faultsGone,
        boolean known,
        List<Integer> faultsArrived,
        double difference) {}

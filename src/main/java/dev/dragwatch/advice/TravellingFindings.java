package dev.dragwatch.advice;

import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.performance.FleetPerformance;
import dev.dragwatch.performance.estimate.EngineMove;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.model.DetectionSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Carries findings from tail to tail with their engines, and remembers those of engines in store. */
public final class TravellingFindings {
    private record Label(String serial, FindingSubject subject, Handling.Origin origin) {}

    private final List<Label> labels = new ArrayList<>();

    /** Follows a day's moves. All the engines leave before any arrives, since two may change places. */
    public void follow(FleetPerformance performance, Function<String, Findings> ofTail, DetectionSettings settings) {
        for (EngineMove move : performance.moves()) {
            String key = Fleet.key(move.change().tail());
            Map<FindingSubject, Handling.Origin> origins =
                    move.removed().isEmpty() ? Map.of() : ofTail.apply(key).engineLeft(move, performance.tail(key));
            labels.removeIf(label ->
                    label.serial.equals(move.removed()) && (move.faultsGone().isEmpty() || !origins.isEmpty()));
            origins.forEach((subject, origin) -> labels.add(new Label(move.removed(), subject, origin)));
        }
        for (EngineMove move : performance.moves()) {
            String key = Fleet.key(move.change().tail());
            boolean raised = ofTail.apply(key)
                    .engineArrived(
                            move,
                            labels.stream()
                                    .filter(label ->
                                            label.serial.equals(move.change().serial()))
                                    .collect(Collectors.toMap(Label::subject, Label::origin)),
                            performance.tail(key),
                            settings);
            labels.removeIf(label -> label.serial.equals(move.change().serial())
                    && (raised || move.faultsArrived().isEmpty()));
        }
    }

    public void record(Codec codec) {
        codec.list(
                labels,
                () -> new Label("", FindingSubject.ENGINE, Handling.Origin.BLANK),
                label ->
                        new Label(codec.text(label.serial), codec.constant(label.subject), label.origin.record(codec)));
    }
}

package dev.dragwatch.performance.estimate;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.filter.Codec;
import java.time.Instant;
import java.time.LocalDate;

/** A maintenance event in a checkpoint. */
public final class EventCodec {
    /** Stands for an event until it has been read. */
    public static final MaintenanceEvent BLANK =
            new MaintenanceEvent("", Instant.EPOCH, MaintenanceEvent.Kind.WASH, 0, "");

    private EventCodec() {}

    public static MaintenanceEvent record(Codec codec, MaintenanceEvent event) {
        return new MaintenanceEvent(
                codec.text(event.tail()),
                Instant.ofEpochMilli(codec.whole(event.time().toEpochMilli())),
                codec.constant(event.kind()),
                codec.count(event.engine()),
                codec.text(event.note()),
                codec.text(event.serial()),
                codec.text(event.trial()),
                codec.optional(event.until(), LocalDate.EPOCH, codec::date));
    }
}

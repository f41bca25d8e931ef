package dev.dragwatch.monitor;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Turns a monitor's state into bytes and back. Only the classes that such a state is made of can be read. */
final class Snapshots {
    private static final ObjectInputFilter OWN_CLASSES = ObjectInputFilter.Config.createFilter(String.join(
            ";",
            "maxdepth=30",
            "dev.dragwatch.advice.*",
            "dev.dragwatch.trend.**",
            "dev.dragwatch.factors.*",
            "dev.dragwatch.monitor.*",
            "dev.dragwatch.aero.AircraftType",
            "dev.dragwatch.cruise.RouteEnds$Position",
            "dev.dragwatch.fleet.MaintenanceEvent*",
            "java.lang.Enum;java.lang.Number;java.lang.Long;java.lang.Integer;java.lang.Object",
            "java.time.Ser;java.time.Instant;java.time.LocalDate",
            "java.util.ArrayList;java.util.EnumMap;java.util.TreeMap;java.util.TreeSet;java.util.CollSer;java.util.ImmutableCollections*",
            "java.util.EnumSet*;java.util.RegularEnumSet",
            "!*"));

    private Snapshots() {}

    static byte[] write(Serializable state) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(state);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static <T> Optional<T> read(byte[] snapshot, Class<T> type) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(snapshot))) {
            in.setObjectInputFilter(OWN_CLASSES);
            return Optional.of(in.readObject()).filter(type::isInstance).map(type::cast);
        } catch (IOException | ClassNotFoundException e) {
            return Optional.empty();
        }
    }
}

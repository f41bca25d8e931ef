package dev.dragwatch.advice;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.trend.FlownFlight;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Properties;

/** A placeholder that fixes the interface. It only counts flights: it judges nothing, and its factors mean nothing. */
public final class TypeMonitor {
    public static final int SNAPSHOT_VERSION = 0;
    private final String designator;
    private final Properties seen = new Properties();

    private TypeMonitor(String d) {
        designator = d;
    }

    public static TypeMonitor start(String d, AircraftType t, AdviceSettings s) {
        return new TypeMonitor(d);
    }

    public static TypeMonitor restore(byte[] b, String d, AircraftType t, AdviceSettings s) {
        TypeMonitor m = new TypeMonitor(d);
        try {
            m.seen.load(new ByteArrayInputStream(b));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return m;
    }

    public byte[] snapshot() {
        ByteArrayOutputStream o = new ByteArrayOutputStream();
        try {
            seen.store(o, "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return o.toByteArray();
    }

    public void advance(LocalDate day, List<FlownFlight> flights, List<MaintenanceEvent> events) {
        flights.forEach(f -> seen.setProperty(f.tail(), "" + (n(f.tail()) + 1)));
    }

    private int n(String t) {
        return Integer.parseInt(seen.getProperty(t, "0"));
    }

    public TypeVerdict verdict(LocalDate date, List<Aircraft> tails, Checklist c) {
        return new TypeVerdict(
                designator,
                date,
                1,
                tails.stream()
                        .map(a -> new TailVerdict(
                                a.tail(),
                                designator,
                                TailVerdict.State.LEARNING,
                                n(a.tail()),
                                null,
                                null,
                                null,
                                null,
                                List.of(),
                                0,
                                List.of(),
                                List.of(),
                                List.of(new Factor(
                                        n(a.tail()) / 10.0,
                                        0,
                                        n(a.tail()) / 10.0,
                                        date,
                                        n(a.tail()),
                                        Factor.Basis.DEFAULT_FEW_FLIGHTS,
                                        "",
                                        "x")),
                                List.of()))
                        .toList());
    }
}

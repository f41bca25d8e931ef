package dev.dragwatch.fleet;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.TextSettings;
import dev.dragwatch.input.table.InputTable;
import dev.dragwatch.input.table.TableColumn;
import dev.dragwatch.input.table.TableListener;
import dev.dragwatch.input.table.TableRow;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads fleet.csv. */
public final class FleetFile {

    private static final int MOST_ROWS = 20_000;

    private FleetFile() {}

    /** Every row is checked; the first wrong one is a {@link ConfigurationException}. */
    public static Fleet read(
            Path file,
            AircraftTypes types,
            Collection<String> recorderNames,
            TextSettings settings,
            TableListener listener) {
        List<Aircraft> aircraft = new ArrayList<>();
        Map<String, Long> lines = new HashMap<>();
        MassColumn masses = new MassColumn();
        InputTable table = new InputTable(file, settings, kind(types, recorderNames));
        Consumer<TableRow> each = row -> {
            Aircraft next = aircraft(row, types, recorderNames, masses);
            for (String name : next.tails().toList()) {
                Long earlier = lines.put(Fleet.key(name), row.line());
                if (earlier != null) {
                    throw row.error("the tail '" + name + "' is already on line " + earlier
                            + " (case, spaces and hyphens do not count). Name it once, as a tail or as a former tail.");
                }
            }
            aircraft.add(next);
        };
        if (!table.read(row -> masses.survey(row, types.find(row.get("type")).orElse(null)), each, listener.strict())) {
            throw table.noHeader();
        }
        return new Fleet(aircraft);
    }

    /** A variant parts the fleet, so no column is taken for one unless its heading says so. */
    private static InputTable.Kind kind(AircraftTypes types, Collection<String> recorderNames) {
        return InputTable.Kind.of(
                "fleet",
                MOST_ROWS,
                TableColumn.TAIL,
                TableColumn.text("type")
                        .with(TableColumn.Trait.REQUIRED)
                        .holding(cell -> types.find(cell).isPresent())
                        .called("icao(aircraft|ac)?(type)?(code|designator)?|(type)?designator|typeicao")
                        .called("(aircraft|acft|ac)?(type(code)?|model)|aircraft|fleet|equipment"),
                MassColumn.USUAL,
                TableColumn.text("recorder")
                        .holding(cell -> recorderNames.stream().anyMatch(cell::equalsIgnoreCase))
                        .called("(qar|recorder)(map|type)?")
                        .missedAmong("recorders' names"),
                TableColumn.text("variant").called("(aircraft|ac|type)variant|subfleet"),
                TableColumn.text("former_tails")
                        .called("(former|previous|prev|old|prior|ex)(tails?|registrations?|regn?s?)(number|no)?"),
                TableColumn.date("retired")
                        .called("retire(d|ment)|withdrawn|withdrawal|wfu|phased?out|redeliver(y|ed)|exit|disposal")
                        .missedAmong("dates"));
    }

    private static Aircraft aircraft(
            TableRow row, AircraftTypes types, Collection<String> recorderNames, MassColumn masses) {
        String tail = row.require("tail");
        if (Fleet.key(tail).isEmpty() || tail.chars().anyMatch(Character::isISOControl)) {
            throw row.error("the tail must be one line of text, such as XA-001. Check the row's quotes.");
        }
        String designator = row.get("type");
        if (designator.isEmpty()) {
            throw row.error(
                    "'type' is blank. Fill in the aircraft's ICAO designator, such as A321, or delete the row.");
        }
        AircraftType type = types.find(designator).orElseThrow(() -> row.error(types.unknown(designator)));
        return new Aircraft(
                tail,
                AircraftTypes.normalise(designator),
                type,
                row.entry(MassColumn.NAME)
                        .map(cell -> masses.read(row, cell, type, ", or leave it blank"))
                        .orElse(null),
                recorder(row, recorderNames),
                row.value("variant").replaceAll("\\s+", " "),
                Stream.of(row.get("former_tails").split("[;,]"))
                        .map(String::strip)
                        .filter(each ->
                                !InputTable.isNone(each) && !Fleet.key(each).isEmpty())
                        .toList(),
                row.lastDay("retired"));
    }

    private static @Nullable String recorder(TableRow row, Collection<String> names) {
        String name = row.get("recorder");
        if (name.isEmpty()) {
            return null;
        }
        return names.stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> row.error("unknown recorder '" + name + "'." + Names.suggestion(name, names)
                        + " A new recorder needs a file in jobs-config/recorders/."));
    }
}

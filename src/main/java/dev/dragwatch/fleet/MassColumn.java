package dev.dragwatch.fleet;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.input.table.ColumnHeading;
import dev.dragwatch.input.table.TableColumn;
import dev.dragwatch.input.table.TableRow;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table's zero-fuel masses, in the unit that its heading or its cells state, or else in the only one that is possible. */
final class MassColumn {

    static final String NAME = "zero_fuel_mass_kg";
    static final String UNIT = "unit";

    private static final String ZERO_FUEL = "zerofuel(mass|weight|wt|wgt)?|zf[mw]";

    static final TableColumn COLUMN = TableColumn.number(NAME)
            .with(TableColumn.Trait.NEXT_BEST)
            .called(ColumnHeading.Stage.ACTUAL, "azf[mw]")
            .called("(typical|usual|average)?(" + ZERO_FUEL + ")")
            .called(ColumnHeading.Stage.PLANNED, "(e|est|p)(" + ZERO_FUEL + ")");

    /** Where the column is optional. */
    static final TableColumn USUAL =
            COLUMN.missedAmong("what could be masses", cell -> cell.matches("[1-9]\\d{1,2}\\D?\\d{3}([.,]\\d+)?"));

    static final TableColumn UNIT_COLUMN = TableColumn.text(UNIT)
            .with(TableColumn.Trait.EXTRA)
            .holding(cell -> MassUnit.of(cell).isPresent())
            .called("(weight|mass|wt|zf[mw])?(units?|uom)");

    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)\\h*(\\p{L}*)");

    /** For each heading with no unit, how many more of its masses are possible in kilograms or tonnes than in pounds. */
    private final Map<ColumnHeading, Integer> metric = new HashMap<>();

    /** Call it for every row before any is read. {@code type} is null for an aircraft that is not listed, which may be of any size. */
    void survey(TableRow row, @Nullable AircraftType type) {
        for (TableRow.Entry entry : type == null ? List.<TableRow.Entry>of() : row.entries(NAME)) {
            if (MassUnit.of(entry.heading().unit()).isEmpty()) {
                possible(entry.text(), type)
                        .map(MassUnit::isMetric)
                        .distinct()
                        .forEach(is -> metric.merge(entry.heading(), is ? 1 : -1, Integer::sum));
            }
        }
    }

    /** In kilograms. */
    double read(TableRow row, TableRow.Entry entry, @Nullable AircraftType type, String otherRemedy) {
        Matcher cell = WITH_UNIT.matcher(entry.text());
        String number = cell.matches() && MassUnit.of(cell.group(2)).isPresent() ? cell.group(1) : entry.text();
        List<MassUnit> stated = Stream.of(
                        entry.heading().unit(), entry.text().substring(number.length()), row.get(UNIT))
                .filter(text -> !text.isEmpty())
                .flatMap(text -> MassUnit.of(text).stream())
                .distinct()
                .toList();
        String is = entry.heading().text() + " is '" + entry.text() + "'";
        if (stated.size() > 1) {
            throw row.error(is + ", and its unit is given as both "
                    + stated.get(0).words() + " and " + stated.get(1).words() + ". Keep one.");
        }
        int votes = metric.getOrDefault(entry.heading(), 0);
        List<MassUnit> possible = possible(number, type).toList();
        if (stated.isEmpty() && votes == 0 && !possible.isEmpty()) {
            throw row.error(
                    is
                            + ", which has no unit, and could be kilograms or pounds. Put the unit in the heading, as in 'ZFW kg' or 'ZFW lb'.");
        }
        MassUnit expected = stated.isEmpty() ? (votes < 0 ? MassUnit.POUNDS : MassUnit.KILOGRAMS) : stated.get(0);
        return possible.stream()
                .filter(unit -> stated.isEmpty() ? unit.isMetric() == expected.isMetric() : unit == expected)
                .findFirst()
                .map(unit -> mass(unit, number, type))
                .orElseThrow(() -> row.error(is + ", but must be a number"
                        + (type == null
                                ? ""
                                : " from " + Math.round(ZeroFuelMass.lightest(type) / expected.kilograms) + " to "
                                        + Math.round(type.maxTakeoffMassKg() / expected.kilograms) + " for this type")
                        + ". Give it in " + expected.words() + otherRemedy + "."
                        + (possible.isEmpty()
                                ? ""
                                : " If the column is in " + possible.get(0).words() + ", say so in its heading.")));
    }

    private static Stream<MassUnit> possible(String number, @Nullable AircraftType type) {
        return Stream.of(MassUnit.values()).filter(unit -> !Double.isNaN(mass(unit, number, type)));
    }

    private static double mass(MassUnit unit, String number, @Nullable AircraftType type) {
        return unit.mass(
                number, mass -> type == null ? mass >= 1000 && mass < 1_000_000 : ZeroFuelMass.isPossible(mass, type));
    }
}

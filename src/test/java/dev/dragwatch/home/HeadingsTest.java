package dev.dragwatch.home;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.factors.planning.PlanningTable;
import dev.dragwatch.fleet.LoadSheet;
import dev.dragwatch.fleet.LoggedFlight;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.table.TableFiles;
import dev.dragwatch.input.table.TableListener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every table, under other headings and in other orders. */
class HeadingsTest {

    /** By file: each column's name, another heading that it goes by, and its two cells. */
    private static final Map<String, String> TABLES = Map.of(
            "fleet",
            "tail,Registration,XA-1,XA-2~type,ICAO type,A321,A321~zero_fuel_mass_kg,ZFW,61000,~variant,Subfleet,,~former_tails,Previous reg,D-OLD,~retired,Retirement date,,2026-05-01",
            "maintenance-events",
            "tail,A/C Reg,XA-1,XA-2~date,Completed on,2026-03-01,2026-03-02~event,Work type,engine-wash,deferred~note,Remarks,Done,Later~engine,Position,2,~trial,Trial name,Film,~until,Deferred until,,2026-04-01",
            "engines",
            "serial,ESN,700101,700102~tail,Aircraft,XA-1,XA-2~position,Eng Pos,1,2~installed,Date installed,2025-01-01,2025-02-01~removed,Removal Date,2026-01-01,",
            "known-items",
            "tail,Tail no,XA-1,XA-2~from,Start date,2026-03-01,2026-03-02~until,To,2026-03-20,~item,Description,Fence,Seal~fuel_pct,Fuel penalty (%),1.5,0.7~planned,In flight plan,yes,no",
            "factor-decisions",
            "tail,Reg,XA-1,XA-2~date,Valid from,2026-03-01,2026-03-02~decision,Action,accept,override~fuel_bias_pct,Factor,1.5,2.5~until,Expiry,2026-04-01,",
            "planning/A321",
            "mass_kg,Weight (kg),70000,72000~altitude_ft,Pressure altitude,35000,35000~mach,Mach number,0.78,0.78~isa_deviation_k,ISA dev,0,0~fuel_flow_kg_h,FF (kg/h),2700,2750",
            "../flight-log/a",
            "tail,Reg,XA-1,XA-2~departure,ATD,2026-03-01 07:45,2026-03-01 09:00~planned_trip_fuel_kg,Planned burn (kg),3000,4000~trip_fuel_kg,Actual burn (kg),3100,3900",
            "../load-sheets/a",
            "tail,Registration,XA-1,XA-2~departure,ATD (UTC),2026-03-01 07:45,2026-03-01 09:00~zero_fuel_mass_kg,AZFW,63000,61000~edition,EDNO,2,1");

    @TempDir
    Path folder;

    /** What was read, and all that the user is told. {@code alarms} leaves out what only the command check prints. */
    private record Reading(String values, String alarms, String all) {}

    static Set<String> tables() {
        return new TreeSet<>(TABLES.keySet());
    }

    @ParameterizedTest
    @MethodSource("tables")
    void theResultIsTheCleanOneOrAMessageNamesTheColumn(String table) throws IOException {
        Reading clean = read(table, columns(table), "");
        assertThat(clean.alarms).isEmpty();
        Random random = new Random(table.hashCode());
        for (int trial = 0; trial < 12; trial++) {
            List<String[]> columns = columns(table);
            columns.forEach(column -> column[0] = column[random.nextInt(2)]);
            Collections.shuffle(columns, random);
            assertThat(read(table, columns, ""))
                    .extracting(Reading::values, Reading::alarms)
                    .containsExactly(clean.values, "");

            String[] spoilt = columns.get(trial % columns.size());
            String[] rival = columns.get(random.nextInt(columns.size()));
            boolean repeated = random.nextBoolean();
            if (repeated) {
                columns.add(random.nextInt(columns.size()), new String[] {spoilt[0], "", rival[2], rival[3]});
            } else {
                spoilt[0] = "Spalte 7";
            }
            Reading reading = read(table, columns, "");
            // Nothing in free text shows which column it was meant for.
            boolean free =
                    Stream.of("Remarks", "Trial name", "Previous reg", "EDNO").anyMatch(spoilt[1]::equals);
            if (!reading.values.equals(clean.values)) {
                assertThat(free ? reading.all : reading.alarms)
                        .as(reading.values)
                        .contains(spoilt[0]);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("tables")
    void theSettingsMayMapAnyHeading(String table) throws IOException {
        Reading clean = read(table, columns(table), "");
        List<String[]> columns = columns(table);
        StringJoiner mapped = new StringJoiner(
                ", ", "text: {headings: {" + table.replaceAll("^\\.\\./|/.*", "") + ": {", ", Checked: ignore}}}");
        for (int i = 0; i < columns.size(); i++) {
            mapped.add("Spalte " + i + ": " + columns.get(i)[0]);
            columns.get(i)[0] = "Spalte " + i;
        }
        columns.add(new String[] {"Checked", "", "2026-01-01", "2026-01-02"});

        Reading reading = read(table, columns, mapped.toString());

        assertThat(reading).extracting(Reading::values, Reading::alarms).containsExactly(clean.values, "");
        assertThat(reading.all).contains("'Spalte 0' as ", "Not read: 'Checked'");
    }

    @ParameterizedTest
    @MethodSource("tables")
    void theHeaderThatARefusalAsksForIsAccepted(String table) throws IOException {
        List<String[]> columns = columns(table);
        List<String> asked = List.of(read(table, columns.subList(1, columns.size()), "")
                .alarms
                .replaceFirst(".*The header should be: ", "")
                .split(","));

        List<String[]> given = asked.stream()
                .map(name -> columns.stream()
                        .filter(column -> column[0].equals(name))
                        .findFirst()
                        .orElse(new String[] {name, "", "", ""}))
                .toList();

        assertThat(read(table, given, "").alarms).isEmpty();
    }

    private static List<String[]> columns(String table) {
        return Stream.of(TABLES.get(table).split("~"))
                .map(column -> column.split(",", -1))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private Reading read(String table, List<String[]> columns, String settings) throws IOException {
        Path config = Files.createDirectories(folder.resolve(Home.CONFIG));
        Files.writeString(config.resolve("job.yaml"), settings);
        Files.writeString(config.resolve("fleet.csv"), "tail,type\nXA-1,A321\nXA-2,A321\n");
        Path file = config.resolve(table + ".csv").normalize();
        Files.createDirectories(file.getParent());
        Files.write(
                file,
                Stream.of(0, 2, 3)
                        .map(row -> columns.stream().map(column -> column[row]).collect(Collectors.joining(",")))
                        .toList());
        try {
            Home home = Home.load(folder);
            List<Object> sheets = new ArrayList<>();
            List<ConfigurationException> skipped = new ArrayList<>(home.skippedRows());
            List<TableListener.Columns> read = new ArrayList<>(home.columns());
            for (Path sheet : TableFiles.exportedTo(folder.resolve(Home.LOAD_SHEETS))) {
                LoadSheet.read(
                        sheet,
                        home.fleet(),
                        home.settings().text(),
                        sheets::add,
                        TableListener.of(skipped::add, read::add));
            }
            for (Path log : TableFiles.exportedTo(folder.resolve(Home.FLIGHT_LOG))) {
                LoggedFlight.read(
                        log,
                        home.fleet(),
                        home.settings().text(),
                        sheets::add,
                        TableListener.of(skipped::add, read::add));
            }
            String alarms = Stream.concat(
                            skipped.stream().map(Exception::getMessage),
                            read.stream().flatMap(each -> each.warnings().stream()))
                    .collect(Collectors.joining());
            return new Reading(
                    List.of(
                                    home.fleet().aircraft(),
                                    home.events(),
                                    home.items(),
                                    home.decisions(),
                                    sheets,
                                    home.planning().values().stream()
                                            .map(PlanningTable::fingerprint)
                                            .toList())
                            .toString(),
                    alarms,
                    alarms + read);
        } catch (ConfigurationException refusal) {
            return new Reading("", refusal.getMessage(), refusal.getMessage());
        }
    }
}

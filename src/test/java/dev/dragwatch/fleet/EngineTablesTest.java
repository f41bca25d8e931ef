package dev.dragwatch.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.fleet.MaintenanceEvent.Kind;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Sheets;
import dev.dragwatch.input.TextSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** engines.csv, known-items.csv, and the events' columns that go with them. */
class EngineTablesTest {
    private static final String ENGINES =
            "serial,tail,position,installed,removed\nA,XA-1,1,2020-01-01,\nB,XA-2,2,2020-01-01,\n";
    private static final String EVENTS = "tail,date,event,note,engine,serial,trial,until\n";
    private static final String ITEMS = "tail,from,until,item,fuel_pct,planned,note\n";
    private static final AircraftType TYPE =
            AircraftTypes.builtIn().find("A321").orElseThrow();
    private static final Fleet FLEET = new Fleet(
            List.of(new Aircraft("XA-1", "A321", TYPE, null, null), new Aircraft("XA-2", "A321", TYPE, null, null)));

    private final List<String> skipped = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void aSwapImpliesTwoChangesAndALoggedOneIsNotCountedTwice() throws IOException {
        List<MaintenanceEvent> events = events(
                ENGINES + "b,XA-1,1,2026-03-01,\nA,XA-2,2,2026-03-01,\n",
                EVENTS + "XA-1,2026-03-02,engine-change,Work order 7,,,,\n");

        assertThat(skipped).isEmpty();
        assertThat(events.subList(2, events.size()))
                .extracting(
                        MaintenanceEvent::tail,
                        MaintenanceEvent::kind,
                        MaintenanceEvent::engine,
                        MaintenanceEvent::serial,
                        MaintenanceEvent::note)
                .containsExactly(
                        tuple("XA-1", Kind.ENGINE_CHANGE, 1, "B", "Work order 7"),
                        tuple("XA-2", Kind.ENGINE_CHANGE, 2, "A", ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "A,XA-2,1,2026-03-01, | two places at once: line 2 still has it on XA-1",
                "C,XA-1,3,2026-03-01, | has the positions 1 to 2",
                "C,XA-1,1,2026-03-01,2026-02-01 | removed is not after installed",
                "8.93E+11,XA-1,1,2026-03-01, | rounded by a spreadsheet",
                "#REF!,XA-1,1,2026-03-01, | the spreadsheet's error #REF!",
                "C,XA-9,1,2026-03-01, | not in fleet.csv"
            })
    void aWrongEngineRowIsSkippedWithItsReason(String row, String reason) throws IOException {
        assertThat(events(ENGINES + row, EVENTS))
                .extracting(MaintenanceEvent::serial)
                .containsExactly("A", "B");
        assertThat(skipped).singleElement().asString().contains("engines.csv, line 4", reason);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"A,XA-2,1,2020-01-01, | two places at once", "C,XA-1,1,2020-01-01, | in the same position"})
    void ofTwoRowsForOneMomentNeitherIsBelieved(String row, String reason) throws IOException {
        assertThat(events(ENGINES + row, EVENTS))
                .extracting(MaintenanceEvent::serial)
                .containsExactly("B");
        assertThat(skipped).hasSize(2).allSatisfy(message -> assertThat(message).contains("line 2", "line 4", reason));
    }

    @Test
    void twoEnginesThatChangePlacesOnOneDayAreASwap() throws IOException {
        String rows =
                "Pos,Reg,ESN,Installation date,Removal date~#1,XA-1,A,2020-01-01,9999-12-31~02,XA-1,B,2020-01-01,~# A remark~LH,XA-1,B,2026-03-14 09:00,~ENG RH,.XA-1,A,14MAR26 1500,2026-04-01";

        assertThat(events(rows.replace('~', '\n'), EVENTS))
                .extracting(event -> event.serial() + event.engine() + " " + event.date())
                .containsExactly("A1 2020-01-01", "B2 2020-01-01", "B1 2026-03-14", "A2 2026-03-14", "2 2026-04-01");
        assertThat(skipped).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"side", "note"})
    void rowsThatDifferOnlyInAnotherColumnAreTwoItems(String column) throws IOException {
        String row = "XA-1,2026-03-01,31.12.9999,Seal,1.2,";
        Path file = Files.writeString(
                folder.resolve("items.csv"),
                "tail,from,to,item,fuel_pct," + column + "\n" + row + "RH\n" + row + "LH\n" + row + "LH\n");

        assertThat(ItemsFile.read(file, FLEET, TextSettings.DEFAULTS, this::skip))
                .extracting(KnownItem::item, KnownItem::until)
                .containsExactly(tuple("Seal (LH)", null), tuple("Seal (RH)", null));
        assertThat(skipped).isEmpty();
    }

    @Test
    void aTailsItemsAndATablesRowsHaveLimits() throws IOException {
        IntFunction<String> rows = count -> IntStream.range(0, count)
                .mapToObj(i -> "XA-1,2026-03-01,,Seal " + i + ",0.1\n")
                .collect(Collectors.joining("", ITEMS, ""));
        Path file = Files.writeString(folder.resolve("items.csv"), rows.apply(101));
        assertThat(ItemsFile.read(file, FLEET, TextSettings.DEFAULTS, this::skip))
                .hasSize(100);
        assertThat(skipped).singleElement().asString().contains("already has 100 items");

        Files.writeString(file, rows.apply(100_001));
        assertThatThrownBy(() -> ItemsFile.read(file, FLEET, TextSettings.DEFAULTS, this::skip))
                .hasMessageContaining("100,000 rows");
    }

    @ParameterizedTest
    @ValueSource(strings = {"893412", "893412.00", "893 412", "\"893,412\"", "893.412", "8.93412E+05"})
    void aSerialIsTheSameHoweverASpreadsheetShowsIt(String cell) throws IOException {
        assertThat(events("serial,tail,position,installed\n" + cell + ",XA-1,1,2020-01-01", EVENTS))
                .extracting(MaintenanceEvent::serial)
                .containsExactly("893412");
    }

    @Test
    void aRepairFindsItsSerialOnTheWingOrOffIt() throws IOException {
        List<MaintenanceEvent> events = events(
                ENGINES + "0893412,XA-1,2,2020-01-01,2026-02-01\n",
                EVENTS + ",2026-03-01,engine-repair,,,893412.0,,\n,2026-03-02,engine-repair,,,B,,\n");

        assertThat(events.subList(3, events.size()))
                .extracting(
                        MaintenanceEvent::tail,
                        MaintenanceEvent::kind,
                        MaintenanceEvent::engine,
                        MaintenanceEvent::serial)
                .containsExactly(
                        tuple("XA-1", Kind.ENGINE_CHANGE, 2, ""),
                        tuple("", Kind.ENGINE_REPAIR, 0, "0893412"),
                        tuple("XA-2", Kind.ENGINE_REPAIR, 2, "B"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                ",2026-03-01,engine-repair,,,Z,, | 'Z' is not in engines.csv",
                "XA-2,2026-03-01,engine-repair,,,A,, | on XA-1 on that day",
                ",2026-03-01,wash,,,A,, | 'tail' is blank",
                "XA-1,2026-03-01,deferred,,,,, | needs a later day",
                "XA-1,2026-03-01,deferred,,,,,2026-02-01 | needs a later day",
                "XA-1,2026-03-01,sensor-change,,,,Film, | cannot be part of a trial"
            })
    void aWrongEventIsSkippedWithItsReason(String row, String reason) throws IOException {
        assertThat(events(ENGINES, EVENTS + row)).hasSize(2);
        assertThat(skipped).singleElement().asString().contains("events.csv, line 2", reason);
    }

    @Test
    void anOlderFilesOwnColumnsStillDoNoHarm() throws IOException {
        assertThat(events("", "tail,date,event,serial,trail\nXA-1,2026-03-01,engine-repair,123,x\n"))
                .singleElement()
                .extracting(MaintenanceEvent::tail)
                .isEqualTo("XA-1");
        assertThat(skipped).singleElement().asString().contains("'trail'", "'trial'");
    }

    @Test
    void theTablesMayBeWorkbooks() throws IOException {
        LocalDate day = LocalDate.of(2026, 3, 1);
        Path engines = Sheets.write(
                folder.resolve("engines.xlsx"),
                List.of(List.of(List.of("Serial", "Tail", "Position", "Installed"), List.of(893412, "XA-1", 2, day))));
        Path items = Sheets.write(
                folder.resolve("items.xlsx"),
                List.of(List.of(
                        List.of("Tail", "From", "Until", "Item", "Fuel pct", "Planned"),
                        List.of("XA-1", day, "", "Fence", 0.015f, "Yes"))));

        assertThat(Installations.read(engines, FLEET, TextSettings.DEFAULTS, this::skip)
                        .with(List.of()))
                .extracting(MaintenanceEvent::serial, MaintenanceEvent::date)
                .containsExactly(tuple("893412", day));
        assertThat(ItemsFile.read(items, FLEET, TextSettings.DEFAULTS, this::skip))
                .containsExactly(new KnownItem("XA-1", day, null, "Fence", 1.5, true));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "XA-1,2026-03-01,,Panel,0.015,no, | Write 1.5 for 1.5 %",
                "XA-1,2026-03-01,,Panel,-1,no, | from 0.1 to 15",
                "XA-1,2026-03-01,,Panel,1,perhaps, | planned is 'perhaps'",
                "XA-1,2026-03-01,2026-02-01,Panel,1,no, | until is before from",
                "XA-1,2026-03-05,,fence,1,no, | it would count twice"
            })
    void aWrongItemIsSkippedWithItsReason(String row, String reason) throws IOException {
        Path file = Files.writeString(
                folder.resolve("known-items.csv"), ITEMS + "XA-1,2026-03-01,2026-03-09,Fence,1.5 %,,\n" + row);

        assertThat(ItemsFile.read(file, FLEET, TextSettings.DEFAULTS, this::skip))
                .extracting(KnownItem::bookPct, KnownItem::planned)
                .containsExactly(tuple(1.5, false));
        assertThat(skipped).singleElement().asString().contains("known-items.csv, line 3", reason);
    }

    @Test
    void noEngineIsEverInTwoPlacesWhateverTheRows() throws IOException {
        SplittableRandom random = new SplittableRandom(21);
        for (int table = 0; table < 100; table++) {
            String rows = Stream.generate(() -> "E%d,XA-%d,%d,2026-03-0%d,%s\n"
                            .formatted(
                                    random.nextInt(6),
                                    random.nextInt(1, 3),
                                    random.nextInt(1, 3),
                                    random.nextInt(1, 6),
                                    random.nextBoolean() ? "" : "2026-03-0" + random.nextInt(1, 9)))
                    .limit(10)
                    .collect(Collectors.joining());
            Map<String, String> wings = new HashMap<>();
            for (List<MaintenanceEvent> atOnce :
                    events("serial,tail,position,installed,removed\n" + rows, EVENTS).stream()
                            .collect(Collectors.groupingBy(MaintenanceEvent::time, TreeMap::new, Collectors.toList()))
                            .values()) {
                atOnce.forEach(change -> wings.put(change.tail() + change.engine(), change.serial()));
                assertThat(wings.values())
                        .as(rows)
                        .filteredOn(serial -> !serial.isEmpty())
                        .doesNotHaveDuplicates();
            }
        }
    }

    private List<MaintenanceEvent> events(String engines, String events) throws IOException {
        return EventsFile.read(
                Files.writeString(folder.resolve("events.csv"), events),
                FLEET,
                Installations.read(
                        Files.writeString(folder.resolve("engines.csv"), engines),
                        FLEET,
                        TextSettings.DEFAULTS,
                        this::skip),
                TextSettings.DEFAULTS,
                this::skip);
    }

    private void skip(ConfigurationException row) {
        skipped.add(row.getMessage());
    }
}

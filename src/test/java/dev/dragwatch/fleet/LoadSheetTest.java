package dev.dragwatch.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.input.TextSettings;
import dev.dragwatch.input.table.TableFiles;
import dev.dragwatch.recording.Readings;
import dev.dragwatch.recording.Zips;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Two sheets, as departure control systems and spreadsheets write them. */
class LoadSheetTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tail,departure,zero_fuel_mass_kg/XA-001,2026-01-31 07:45,63000/XA-001,2026-02-01 00:05,61000",
                "Load sheets of January//TAIL;DEPARTURE;ZERO FUEL MASS KG/;;/XA-001;31.01.2026 07:45;63.000//XA-001;01.02.2026 00:05;61.000",
                "tail|date|time|zero_fuel_mass_lb/XA-001|31JAN26|0745|138891/XA-001|01FEB26|0005|134482",
                "Reg\tFlight date\tDeparture\tZFW (t)/XA-001\t2026-01-31\t745\t63,0/XA-001\t2026-02-01\t5\t61,0",
                "tail,departure,time,Zero fuel weight [lbs]/XA-001,20260131,07:45,138891 lb/XA-001,20260201,0005Z,134482 lb",
                "tail,date,STD,zero_fuel_mass_tonnes/XA-001,2026-01-31 00:00,0745,63/XA-001,2026-02-01 00:00,0005,61",
                "tail,departure,zero_fuel_mass_kg,time,ZFW lb/XA-001,2026-01-31T07:45Z,63000,0130,1/XA-001,2026-02-01T00:05Z,61000,0130,1"
            })
    void readTheSame(String lines) throws IOException {
        assertThat(read(Files.writeString(folder.resolve("sheets.txt"), lines.replace('/', '\n'))))
                .containsExactly("2026-01-31T07:45:00Z 63000", "2026-02-01T00:05:00Z 61000");
    }

    @Test
    void whatCannotBeKnownIsRefused() throws IOException {
        assertThat(
                        read(
                                Files.writeString(
                                        folder.resolve("a.txt"),
                                        "tail,date,time,zfw_lb\nXA-001,2026-01-31,0775,138891\nXA-001,2026-01-31,0745,63000\nXA-001,2026-01-31,,138891\n")))
                .zipSatisfy(
                        List.of("not a valid date", "Give it in pounds", "no time of day"),
                        (line, cause) -> assertThat(line).contains(cause));
    }

    /** Rows are parted by a tilde. The answer is each sheet's day of January, time and mass, or some words of the refusal. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Reg,Date,STD,STD UTC,ZFW kg~XA-001,2026-01-20,10:30,07:30,63000 | 20T07:30:00Z 63000",
                "Reg,Date local,STD LT,STD (Z),ZFW kg~XA-001,2026-01-20,01:30,22:30,63000 | 19T22:30:00Z 63000",
                "Reg,Date,STD,STD UTC,ZFW kg~XA-001,2026-01-20,01:30,22:30,63000 | 'Date' may be another day",
                "Reg,Date,STD local,ZFW kg~XA-001,2026-01-20,10:30,63000 | 'STD local' is in local time",
                "All times local~Reg,Date,STD,ZFW kg~XA-001,2026-01-20,10:30,63000 | local time",
                "Reg,Flight date,STD,ATD,ZFW kg~XA-001,2026-01-20,2350,0005,63000 | 21T00:05:00Z 63000",
                "Reg,Flight date,ATD,STD,ZFW kg~XA-001,2026-01-20,2358,0005,63000 | 19T23:58:00Z 63000",
                "Reg,Flight date,ATD,STD,ZFW kg~XA-001,2026-01-20,,0730,63000 | 20T07:30:00Z 63000",
                "Reg,Scheduled departure,Actual departure,ZFW kg~XA-001,2026-01-20 07:30,2026-01-20 11:10,63000 | 20T11:10:00Z 63000",
                "Reg,Departure,Arrival,Date,STD,ZFW kg~XA-001,FRA,LIS,2026-01-20,0730,63000 | 20T07:30:00Z 63000",
                "Reg,Date,ATD,Off-block,ZFW kg~XA-001,2026-01-20,0730,0930,63000 | 'ATD' and 'Off-block'",
                "Reg,Departure,Planned ZFW,Actual ZFW~XA-001,2026-01-20 07:30,65000,63000 | 20T07:30:00Z 63000",
                "Reg,Gate,Departure,ZFW kg~XA-001,A1,2026-01-20 07:30,63000 | 20T07:30:00Z 63000",
                "Reg,Departure,ZFW kg~.XA-001,20JAN26 0730,63000 | 20T07:30:00Z 63000",
                "Reg,Departure,ZFW kg~XA-001,20JAN2026/0730Z,63000 | 20T07:30:00Z 63000",
                "Reg,Departure,ZFW kg~XA-001,20JAN260730,63000 | 20T07:30:00Z 63000",
                "Reg,Departure,ZFW kg~XA-001,2026-01-20 24:00,63000 | 21T00:00:00Z 63000",
                "Reg,Date,STD,ZFW kg~XA-001,2026-01-20,2400,63000 | 21T00:00:00Z 63000",
                "Reg,Date,STD,ZFW kg~XA-001,2026-01-20,0.3125,63000 | 20T07:30:00Z 63000",
                "Reg,Date,STD,ZFW kg~XA-001,2026-01-20,730.0,63000 | 20T07:30:00Z 63000",
                "Reg,Date,STD,ZFW kg~XA-001,2026-01-20,1899-12-30 07:30:00,63000 | 20T07:30:00Z 63000",
                "Reg,Date,ATD,ZFW kg~XA-001,2026-01-20,0005+1,63000 | 21T00:05:00Z 63000",
                "Reg,Departure,ZFW~XA-001,2026-01-20 07:30,138891 | 20T07:30:00Z 63000",
                "Reg,Departure,ZFW~XA-001,2026-01-20 07:30,63.0 | 20T07:30:00Z 63000",
                "Reg,Departure,ZFW,Unit~XA-001,2026-01-20 07:30,90000,LB | 20T07:30:00Z 40823",
                "Reg,Departure,ZFW~XA-001,2026-01-20 07:30,90000 | 20T07:30:00Z 40823",
                "Reg,Departure,ZFW kg~XA-001,2026-01-20 07:30,63 | If the column is in tonnes"
            })
    void eachWayOfWritingASheetIsReadRightlyOrRefused(String rows, String answer) throws IOException {
        assertThat(read(Files.writeString(folder.resolve("a.csv"), rows.replace('~', '\n'))))
                .singleElement()
                .asString()
                .contains(answer);
    }

    @Test
    void anElapsedTimeInAWorkbookIsATimeOfDay() throws IOException {
        Path file = folder.resolve("a.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "Test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Sheet1");
            String[] cells = "Reg,Date,STD,ZFW kg,XA-001,2026-01-20,,63000,XA-001,,,61000".split(",", -1);
            IntStream.range(0, cells.length).forEach(i -> sheet.value(i / 4, i % 4, cells[i]));
            sheet.value(1, 2, 7.5 / 24);
            sheet.value(2, 2, 24.25 / 24);
            sheet.range(1, 2, 2, 2).style().format("[h]:mm").set();
            sheet.range(1, 1, 2, 1).merge();
        }

        // The date is merged over both rows.
        assertThat(read(file)).containsExactly("2026-01-20T07:30:00Z 63000", "2026-01-21T00:15:00Z 61000");
    }

    @Test
    void textUnderOtherNamesIsFoundAndAReadmeIsNot() throws IOException {
        for (String name : List.of("a.TXT", "b.dat", "c.csv", "README.txt", "d.csv.part")) {
            Files.createFile(folder.resolve(name));
        }

        assertThat(TableFiles.exportedTo(folder))
                .extracting(file -> file.getFileName().toString())
                .containsExactly("a.TXT", "b.dat", "c.csv");
    }

    /** It has no styles, its dates are ISO text, and a formula that shows a blank runs on below the last sheet. */
    @Test
    void aWorkbookAsALibraryWritesIt() throws IOException {
        String text = "<c t=\"inlineStr\"><is><t>%s</t></is></c>";
        String rows = "<row r=\"1\">" + text.formatted("tail") + text.formatted("departure")
                + text.formatted("zero_fuel_mass_kg") + "</row><row r=\"2\">" + text.formatted("XA-001")
                + "<c t=\"d\"><v>2026-01-31T07:45:00</v></c><c><v>63000</v></c></row><row r=\"3\"><c t=\"str\"><f>IF(1,\"\",2)</f><v></v></c><c t=\"str\"><f t=\"shared\" si=\"0\" ref=\"B3\">A3</f><v/></c></row>";
        Path file = Files.write(
                folder.resolve("sheets.xlsx"),
                Zips.of(
                        "[Content_Types].xml",
                                "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml\"/></Types>",
                        "xl/workbook.xml",
                                "<workbook xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\"><sheets><sheet name=\"One\" sheetId=\"1\" r:id=\"rId1\"/></sheets></workbook>",
                        "xl/_rels/workbook.xml.rels",
                                "<Relationships><Relationship Id=\"rId1\" Target=\"worksheets/sheet1.xml\"/></Relationships>",
                        "xl/worksheets/sheet1.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"));

        assertThat(read(file)).containsExactly("2026-01-31T07:45:00Z 63000");
    }

    private static List<String> read(Path file) {
        List<String> lines = new ArrayList<>();
        LoadSheet.read(
                file,
                Readings.FLEET,
                TextSettings.DEFAULTS,
                sheet -> lines.add(sheet.departure() + " " + Math.round(sheet.zeroFuelMass())),
                wrong -> lines.add(wrong.getMessage()));
        return lines;
    }
}

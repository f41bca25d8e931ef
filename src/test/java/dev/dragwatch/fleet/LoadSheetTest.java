package dev.dragwatch.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragwatch.input.TableFiles;
import dev.dragwatch.input.TextSettings;
import dev.dragwatch.recording.Readings;
import dev.dragwatch.recording.Zips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
        Path unitless =
                Files.writeString(folder.resolve("b.txt"), "tail,departure,zfw\nXA-001,2026-01-31 07:45,63000\n");
        assertThatThrownBy(() -> read(unitless)).hasMessageContaining("zero_fuel_mass_kg");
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

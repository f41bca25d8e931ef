package dev.dragwatch.job.setup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.recording.NamePatterns;
import dev.dragwatch.recording.RecordingSettings;
import dev.dragwatch.recording.file.Limits;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameDraftTest {
    @ParameterizedTest
    @CsvSource({
        "QAR D-AXYZ 31.01.2026 0745.csv, D-AXYZ, 2026-01-31T07:45:00Z",
        "QAR D-AXYZ 31.01.2026 0910.csv, D-AXYZ, 2026-01-31T09:10:00Z",
        "D-AXYZ 31 01 2026 09 10.csv, D-AXYZ, 2026-01-31T09:10:00Z",
        "XA-001_20260131T0745_FINAL.csv, XA-001, 2026-01-31T07:45:00Z",
        "export XA-001 2026-01-31 0745.csv, XA-001, 2026-01-31T07:45:00Z",
        "QAR_D-AXYZ_20260131T0745.csv.gz, D-AXYZ, 2026-01-31T07:45:00Z",
        "2026-01-31_07-45-12_N123AB_DL0042.parquet, N123AB, 2026-01-31T07:45:12Z",
        "N123AB_01-31-2026_0745.csv, N123AB, 2026-01-31T07:45:00Z",
        "fleet/9V-SKA/2026/01/31/0745 SQ322.csv, 9V-SKA, 2026-01-31T07:45:00Z",
        "B-1234/export (2) 31JAN26 0745.csv, B-1234, 2026-01-31T07:45:00Z",
        "LH-400 DAXYZ 20260131074500.zip, DAXYZ, 2026-01-31T07:45:00Z",
        "JA801A_2026-01-31.csv, JA801A,",
        "QAR D-AXYZ 1.2.2026 0745.csv, D-AXYZ, 2026-02-01T07:45:00Z",
        "N123AB 1-31-2026 0745.csv, N123AB, 2026-01-31T07:45:00Z",
        "A321 1 D-AXYZ 2026-1-5 0745.csv, D-AXYZ, 2026-01-05T07:45:00Z",
        "2026-01-31 0745 PH-BXA.csv, PH-BXA, 2026-01-31T07:45:00Z",
        "OELBA/export_2026-01-31T07-45-00.csv, OELBA, 2026-01-31T07:45:00Z",
        "XA-001_20260131T0745.csv, XA-001, 2026-01-31T07:45:00Z",
        "652200111131616.csv.gz, 652, 2001-11-13T16:16:00Z"
    })
    void theDraftReadsTheNameThatItWasMadeFrom(String name, String tail, Instant start) {
        assertThat(drafted(name).identify(name))
                .extracting(NamePatterns.Identity::tail, NamePatterns.Identity::start)
                .containsExactly(tail, start);
    }

    @Test
    void laterNamesMayLackAZeroOrHaveMoreAtTheEnd() {
        assertThat(drafted("QAR D-AXYZ 31.01.2026 0745.csv").identify("QAR d-axyw 1.2.2026 1210 (1).CSV"))
                .extracting(NamePatterns.Identity::tail, NamePatterns.Identity::start)
                .containsExactly("d-axyw", Instant.parse("2026-02-01T12:10:00Z"));
    }

    @Test
    void aStrayNameTakesNoOthersStart() {
        String usual = "D-AXYZ_20260131T0745.csv";
        assertThat(drafted(usual, "D-AXYZ notes.txt", "D-AXYZ_20260131.log")
                        .identify(usual)
                        .start())
                .isEqualTo("2026-01-31T07:45:00Z");
    }

    @Test
    void aWordThatIsInEveryNameIsNotTakenForTheTail() {
        String[] names = {"FLEET/PHBXA/2026-01-31 0745.csv", "FLEET/GEZTA/2026-01-31 0745.csv"};
        assertThat(Stream.of(names).map(name -> drafted(names).identify(name).tail()))
                .containsExactly("PHBXA", "GEZTA");
    }

    private static NamePatterns drafted(String... names) {
        List<String> patterns = Stream.concat(
                        NameDraft.of(List.of(names)).patterns().stream(),
                        RecordingSettings.DEFAULTS.namePatterns().stream())
                .toList();
        return new NamePatterns(
                new RecordingSettings(patterns, "UTF-8", Limits.DEFAULTS).namePatterns(), new Fleet(List.of()));
    }

    @Test
    void anOrderOfDayAndMonthThatNoNameProvesIsSaidToBeAssumed() {
        assertThat(NameDraft.of(List.of("D-AXYZ 03.04.2026 0745.csv")).assumed())
                .anyMatch(line -> line.contains("day or the month"));
        assertThat(NameDraft.of(List.of("D-AXYZ 03.04.2026 0745.csv", "D-AXYZ 13.04.2026 0745.csv"))
                        .assumed())
                .noneMatch(line -> line.contains("day or the month"));
    }
}

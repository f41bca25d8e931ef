package dev.dragwatch.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.history.StoredFlight;
import dev.dragwatch.history.audit.ChartedHistory;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.report.pdf.PaperSize;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Isolated("changes the default locale and time zone")
class NightReportsTest {
    private static final NightReports REPORTS = new NightReports(ReportSettings.DEFAULTS, false);

    @TempDir
    static Path small;

    @TempDir
    Path folder;

    @BeforeAll
    static void writeTheSmallNight() throws IOException {
        REPORTS.write(Nights.small(), small);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flights.csv | file,tail,type,start_utc,status,reason,cruise_s,altitude_ft,mach,mass_kg,cl,cd,fuel_deviation_pct | a.h5,XA-001,A321,2026-05-14T07:30:00Z,accepted,,600,35000,0.7800,70000,0.50000,0.030000,-1.25,-55.0,2700.0,,
            segments.csv | file,start_s,end_s,converged,cl0,cl_alpha,cl_m,cd0,cdl,ctv,cv_cl0,cv_cl_alpha,cv_cl_m,cv_cd0,cv_cdl,cv_ctv | b.h5,900,1500,false,-0.110000,6.20000,0.340000,0.0260000,0.0460000,0.0510000,0.00200000,
            tails.csv | tail,type,flights,state,fuel_pct,fuel_low_pct,fuel_high_pct,drag_pct,engine_pct | XA-001,A321,88,normal,-0.47,-0.78,-0.16,-0.59,0.12,
            recommendations.csv | id,tail,status,cause,pattern,priority,onset_date,raised_date,change_pct,extra_fuel_kg_per_year,action,ata | XA-002-1,XA-002,open,airframe,step,high,2026-05-05,2026-05-09,2.46,123000,"Inspect rigging, seals and doors",27 08,
            drag-factors.csv | tail,type,drag_factor_pct,fuel_flow_factor_pct,fuel_bias_pct,effective_date,flights,basis | XA-001,A321,-0.3,0.1,-0.2,2026-04-15,28,measured,
            """)
    void filesHaveThePromisedColumnsAndUnits(String file, String header, String row) throws IOException {
        assertThat(small.resolve(file))
                .content(StandardCharsets.UTF_8)
                .startsWith(header)
                .contains("\n" + row);
    }

    @Test
    void theManualNamesEveryColumn() throws IOException {
        String manual = Files.readString(Path.of("docs/report-files.md"));
        Written.files(small).forEach((name, content) -> {
            if (name.endsWith(".csv")) {
                assertThat(content.lines().findFirst().orElseThrow().split(","))
                        .as(name)
                        .allMatch(column -> manual.contains("`" + column + "`"));
            }
        });
    }

    @Test
    void fleetStatisticsAreThoseWorkedByHand() throws IOException {
        // C_D0 is 0.020, 0.022 and 0.027: a mean of 0.023, and an s.d. of sqrt(26e-6 / 2). C_DL is 0.09 less twice
        // that.
        assertThat(Files.readAllLines(small.resolve("fleet-statistics.csv")))
                .contains(
                        "A321,cd0,3,0.02300,0.003606,0.02000,0.02700,1.00",
                        "A321,cdl,3,0.04400,0.007211,0.03600,0.05000,-1.00");
    }

    @Test
    void pageOneHasTheFiguresOfTheCsvFiles() throws IOException {
        String page = Written.text(small.resolve("fleet.pdf"), 1);
        NamedCsvRecord open = Written.rows(small.resolve("recommendations.csv")).get(0);
        NamedCsvRecord verified =
                Written.rows(small.resolve("recommendations.csv")).get(1);
        assertThat(page.replace(",", ""))
                .contains(
                        "1 aircraft needs attention. 2 fuel factors changed. Some data is missing.",
                        fill(
                                open,
                                "since about {onset_date} {+change_pct} % {+change_low_pct} to {+change_high_pct} {extra_cost_per_year} USD {extra_fuel_kg_per_year} kg Inspect rigging"),
                        fill(open, "{extra_co2_kg_per_year} kg of CO2"),
                        fill(
                                verified,
                                "{tail} {id} Engine 2 step {ended_date} -{recovery_pct} % -{recovery_high_pct} to -{recovery_low_pct}"),
                        "4 files from 3 of 3 tails: 1 accepted 1 flagged 2 rejected.");
        assertThat(Written.rows(small.resolve("factor-changes.csv")))
                .hasSize(2)
                .allSatisfy(
                        change -> assertThat(page)
                                .contains(
                                        fill(
                                                change,
                                                "{tail} {+previous_fuel_bias_pct} % {+fuel_bias_pct} % {+drag_factor_pct} % {+fuel_flow_factor_pct} %")));
    }

    @Test
    void theRankingAndStatisticsHaveTheFiguresOfTheCsvFiles() throws IOException {
        String text = Written.text(small.resolve("fleet.pdf"));
        List<String> tails = Written.rows(small.resolve("tails.csv")).stream()
                .map(tail -> fill(
                        tail,
                        "{flights} {+fuel_pct} % {+fuel_low_pct} to {+fuel_high_pct} {+drag_pct} % {+engine_pct} %"))
                .toList();
        assertThat(text)
                .containsSubsequence(
                        "XA-002 Alert " + tails.get(1),
                        "XA-003 Normal " + tails.get(2),
                        "XA-001 Normal " + tails.get(0));
        REPORTS.write(Nights.small(), folder).write(new ChartedHistory(), List.of(), folder);
        String data = Written.pageText(folder, "data.html");
        assertThat(Written.rows(small.resolve("fleet-statistics.csv")))
                .hasSize(6)
                .allSatisfy(row -> assertThat(data).contains(fill(row, "{mean} {std_dev} {min} {max}")));
        assertThat(data).contains("identifies two numbers, not six");
    }

    @Test
    void likeRejectionsAreCountedTogetherAndLostCruiseByItsLimit() throws IOException {
        // Two flights, each with 600 s kept, 1,200 s low and 120 s turning.
        assertThat(Written.text(small.resolve("fleet.pdf")))
                .contains(
                        "2 c.h5 The file is truncated at 100 bytes.",
                        "Lost: below the minimum altitude 40 62.5 %",
                        "Lost: turning 4 6.3 %")
                .doesNotContain("d.h5");
    }

    @Test
    void aTailsReportHasItsFiguresAndAChecklist() throws IOException {
        NamedCsvRecord open = Written.rows(small.resolve("recommendations.csv")).get(0);
        NamedCsvRecord tail = Written.rows(small.resolve("tails.csv")).get(1);
        assertThat(Written.text(small.resolve(open.getField("report"))).replace(",", ""))
                .contains(
                        fill(tail, "{+fuel_pct} % 95 %: {+fuel_low_pct} to {+fuel_high_pct}"),
                        fill(tail, "{+drag_pct} % 95 %: {+drag_low_pct} to {+drag_high_pct}"),
                        fill(tail, "Now {+engine2_pct} %"),
                        fill(open, "{id} Drag rose around 5 May 2026."),
                        fill(open, "{extra_fuel_kg_per_year} kg of fuel"),
                        "M1 2026-05-10 Wash",
                        "1. Check the rigging of the slats 27 2. Check the weight records 08 27",
                        "replaces no approved maintenance data");
    }

    @Test
    void theSameNightGivesTheSameBytesInAnyLocaleAndZone() throws IOException {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
            REPORTS.write(Nights.small(), folder);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
        assertThat(Written.files(folder))
                .containsKeys("fleet.pdf", "tails/XA-002.pdf")
                .isEqualTo(Written.files(small));
    }

    @Test
    void aUsersTextStaysTextAndNegativeNumbersStayNumbers() throws IOException {
        Path date = folder.resolve("date");
        REPORTS.write(Nights.named(Nights.AWKWARD), date);

        List<String> cells =
                List.of("'=1+1", "../x", "O'Brien", "東京-1", "Ærø Škoda-Żółć", "a,\"b\";c", "CON", "'@SUM(A1)");
        for (String file :
                List.of("flights.csv", "tails.csv", "recommendations.csv", "drag-factors.csv", "factor-changes.csv")) {
            assertThat(Written.column(date.resolve(file), "tail")).as(file).containsExactlyInAnyOrderElementsOf(cells);
        }
        assertThat(Written.column(date.resolve("flights.csv"), "reason")).isEqualTo(cells);
        assertThat(Written.column(date.resolve("tails.csv"), "fuel_pct")).containsOnly("-1.25");

        List<String> pdfs = Written.column(date.resolve("recommendations.csv"), "report");
        assertThat(pdfs)
                .doesNotHaveDuplicates()
                .contains("tails/O'Brien.pdf")
                .doesNotContain("tails/CON.pdf")
                .allMatch(name -> name.matches("tails/[^/\\\\=@\".][^/\\\\\"]*\\.pdf"));
        assertThat(Written.files(folder).keySet())
                .allMatch(name -> name.startsWith("date/"))
                .containsAll(pdfs.stream().map("date/"::concat).toList());

        assertThat(Written.text(date.resolve("fleet.pdf")))
                .contains("=1+1", "../x", "O'Brien", "\uFFFD\uFFFD-1", "Ærø Škoda-Żółć", "a,\"b\";c");
        assertThat(Written.text(date.resolve("tails/O'Brien.pdf"))).contains("Note: O'Brien");
    }

    @Test
    void nothingOverlapsOrLeavesThePageWithThreeHundredLongNames() throws IOException {
        REPORTS.write(Nights.large(300, 13, 400), folder);

        assertThat(Written.misplaced(folder.resolve("fleet.pdf"))).isEmpty();
        for (String report :
                Written.column(folder.resolve("recommendations.csv"), "report").subList(0, 3)) {
            assertThat(Written.misplaced(folder.resolve(report))).as(report).isEmpty();
        }
        assertThat(Written.text(folder.resolve("fleet.pdf"), 1))
                .containsSubsequence(
                        "What to do",
                        "Fuel factors to change",
                        "more. All are listed",
                        "Repairs verified",
                        "400 files from 300 of 300 tails");
    }

    @Test
    void anEmptyNightSaysSoAndStillHasEveryFile() throws IOException {
        REPORTS.write(
                Nights.of(List.of(Nights.tail("XA-001", TailVerdict.State.NO_DATA, 0, List.of())), List.of()), folder);

        assertThat(Written.files(folder).keySet())
                .containsExactly(
                        "anchors.csv",
                        "drag-factors.csv",
                        "engines.csv",
                        "factor-changes.csv",
                        "fleet-statistics.csv",
                        "fleet.pdf",
                        "flights.csv",
                        "known-items.csv",
                        "model-fit.csv",
                        "monthly.csv",
                        "notices.csv",
                        "phase-factors.csv",
                        "plan-check.csv",
                        "recommendations.csv",
                        "savings.csv",
                        "segments.csv",
                        "tails.csv",
                        "trials.csv",
                        "unmatched-load-sheets.csv",
                        "upkeep.csv",
                        "work-effects.csv");
        assertThat(Files.readAllLines(folder.resolve("tails.csv")).get(1)).startsWith("XA-001,A321,0,no-data,,,,,");
        assertThat(Written.text(folder.resolve("fleet.pdf"), 1))
                .contains("Too few flights to judge any aircraft yet. No files were read.");
    }

    @ParameterizedTest
    @CsvSource({"8, Complete", "7, 7 of 8 tails", "3, Incomplete"})
    void dataIsCompleteOnlyWhenEveryTailSentAFile(int heard, String verdict) throws IOException {
        REPORTS.write(
                Nights.of(
                        IntStream.range(0, 8)
                                .mapToObj(i -> Nights.tail("T" + i, TailVerdict.State.NORMAL, 0, List.of()))
                                .toList(),
                        IntStream.range(0, heard)
                                .mapToObj(i -> Nights.flight(i + ".h5", "t-" + i, FlightStatus.ACCEPTED, ""))
                                .toList()),
                folder);
        assertThat(Written.text(folder.resolve("fleet.pdf"), 1))
                .contains("Last night's data " + verdict + " " + heard + " of " + heard + " files");
    }

    @Test
    void rewritingADateRemovesItsFormerTailReportsButNotAPersonsFiles() throws IOException {
        REPORTS.write(Nights.named(List.of("OLD", "XA-002")), folder);
        Files.writeString(folder.resolve("tails/notes.pdf"), "mine");
        Files.writeString(folder.resolve(".dragwatch-1f.tmp"), "left by a killed run");
        REPORTS.writeTail(Nights.small(), "xa 001", folder.resolve("tails"));

        REPORTS.write(Nights.small(), folder);

        assertThat(Written.files(folder.resolve("tails")).keySet())
                .containsExactly("XA-001.pdf", "XA-002.pdf", "XA-003.pdf", "notes.pdf");
        assertThat(folder.resolve(".dragwatch-1f.tmp")).doesNotExist();
    }

    @Test
    void aFailureHalfwayThroughTheFlightsLeavesTheFormerFiles() throws IOException {
        Night night = Nights.small();
        REPORTS.write(night, folder);
        // More than any buffer holds, so that bytes have reached the disk.
        Iterable<StoredFlight> failing = () -> IntStream.range(0, 2000)
                .mapToObj(i -> {
                    if (i == 1999) {
                        throw new UncheckedIOException(new IOException("No space left on device"));
                    }
                    return Nights.flight(i + ".h5", "XA-001", FlightStatus.ACCEPTED, "");
                })
                .iterator();

        assertThatThrownBy(() -> REPORTS.write(
                        new Night(
                                night.date(),
                                night.fleet(),
                                night.events(),
                                night.items(),
                                night.decisions(),
                                night.verdicts(),
                                night.plans(),
                                night.changes(),
                                "",
                                failing,
                                List.of(),
                                List.of(),
                                List.of(),
                                List.of(),
                                List.of(),
                                List.of(),
                                night.published(),
                                night.costs(),
                                false),
                        folder))
                .isInstanceOf(IOException.class)
                .hasMessage("No space left on device");
        assertThat(Written.files(folder)).isEqualTo(Written.files(small));
    }

    @Test
    void theFuelSystemGetsItsOwnLayout() throws IOException {
        ReportSettings.Export layout = new ReportSettings.Export(
                "perf.txt",
                ";",
                true,
                ReportSettings.Unit.MULTIPLIER,
                List.of(
                        new ReportSettings.ExportColumn(ReportSettings.Field.TAIL, "REG"),
                        new ReportSettings.ExportColumn(ReportSettings.Field.FUEL_BIAS, null)));
        new NightReports(new ReportSettings(PaperSize.LETTER, layout), false).publish(Nights.small(), folder);

        assertThat(folder.resolve("perf.txt"))
                .hasContent("REG;fuel_bias_multiplier\nXA-001;0,998\nXA-002;1,028\nXA-003;1,002\n");
        assertThat(folder.resolve("drag-factors.csv")).hasSameBinaryContentAs(small.resolve("drag-factors.csv"));
    }

    /** Puts a row's cells in place of {column}, and of {+column} with a sign. */
    private static String fill(NamedCsvRecord row, String template) {
        return java.util.regex.Pattern.compile("\\{(\\+?)(\\w+)}")
                .matcher(template)
                .replaceAll(match -> {
                    String cell = row.getField(match.group(2));
                    return cell.startsWith("-") ? cell : match.group(1) + cell;
                });
    }
}

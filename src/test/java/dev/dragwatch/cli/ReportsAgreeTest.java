package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.dragwatch.report.Browser;
import dev.dragwatch.report.Written;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.print.PrintOptions;

/** Reads the numbers out of the demo's PDFs and web pages, and holds them equal to its CSV files. */
class ReportsAgreeTest {
    private static final String DAY = "2026-05-15/";
    private static TestHome home;
    private static String fleet;

    @BeforeAll
    static void run(@TempDir Path folder) throws IOException {
        home = new TestHome(folder);
        home.call("demo").expect(0);
        fleet = text("fleet.pdf");
    }

    @Test
    void everyFactorIsExplainedInFull() throws IOException {
        Explained.assertAddsUp(home);
        // The planted sizes, within three standard errors.
        assertThat(Double.parseDouble(Explained.parts(home, "XA-001").get("known-items")))
                .isCloseTo(1.5, within(0.6));
        assertThat(Double.parseDouble(Explained.parts(home, "XA-007").get("unlisted-weight")))
                .isCloseTo(2.4, within(0.6));
    }

    @Test
    void aTailsLevelIsTheSameInTheRankingTheTileTheChartAndTheWaterfall() throws IOException {
        for (NamedCsvRecord tail : rows("tails.csv")) {
            String name = tail.getField("tail");
            assertThat(fleet)
                    .contains(fill(
                            "{flights} {+fuel_pct} % {+fuel_low_pct} to {+fuel_high_pct} {+drag_pct} % {+engine_pct} %",
                            tail));
            if (Files.exists(home.report(DAY + "tails/" + name + ".pdf"))) {
                String own = text("tails/" + name + ".pdf");
                assertThat(own)
                        .contains(
                                fill("Fuel against the fleet {+fuel_pct} %", tail),
                                fill("Total fuel, % Now {+fuel_pct} %", tail),
                                fill("% of fuel Now {+drag_pct} %", tail),
                                fill("Now {+engine2_pct} %", tail),
                                fill("against the fleet, {+fuel_pct} %", tail));
                Map<String, String> parts = Explained.parts(home, name);
                parts.forEach((part, value) ->
                        assertThat(own).containsIgnoringCase(part.replace('-', ' ') + " " + signed(value) + " %"));
                assertThat(parts.entrySet().stream()
                                .filter(part -> !part.getKey().matches("anchor|rounding.*"))
                                .map(part -> new BigDecimal(part.getValue()))
                                .reduce(BigDecimal.ZERO, BigDecimal::add))
                        .isEqualByComparingTo(tail.getField("fuel_pct"));
            }
        }
    }

    @Test
    void aSavingIsNegativeOnEveryPage() throws IOException {
        for (NamedCsvRecord job : rows("work-effects.csv")) {
            assertThat(fleet).contains(fill("-{recovery_pct} % -{recovery_high_pct} to -{recovery_low_pct}", job));
        }
        String trial = text(rows("trials.csv").get(0).getField("report"));
        List<String> recoveries = home.column(DAY + "work-effects.csv", "recovery_pct");
        for (NamedCsvRecord row : rows("trials.csv")) {
            assertThat(trial).contains(fill("{flights} {+change_pct} % {+change_low_pct} to {+change_high_pct}", row));
            assertThat(row.getField("tail").isEmpty()
                            || recoveries.contains(row.getField("change_pct").substring(1)))
                    .as("the same job in work-effects.csv")
                    .isTrue();
        }
    }

    @Test
    void findingsEnginesAndItemsHaveTheFiguresOfTheirFiles() throws IOException {
        for (NamedCsvRecord finding : rows("recommendations.csv")) {
            if (finding.getField("status").equals("open")
                    && !finding.getField("change_pct").isEmpty()) {
                assertThat(fleet)
                        .contains(fill(
                                "{+change_pct} % {+change_low_pct} to {+change_high_pct} {,extra_cost_per_year} USD {,extra_fuel_kg_per_year} kg",
                                finding));
            }
        }
        rows("engines.csv")
                .forEach(engine -> assertThat(fleet)
                        .contains(fill("{flights} {+fuel_pct} % {+fuel_low_pct} to {+fuel_high_pct}", engine)));
        assertThat(fleet)
                .contains(fill(
                        "{+book_pct} % {+measured_pct} % {+measured_low_pct} to {+measured_high_pct}",
                        rows("known-items.csv").get(0)));
    }

    @Test
    void weightIsCalledWeightAndAHarmlessSensorIsNoAlert() throws IOException {
        NamedCsvRecord weight = rows("recommendations.csv").stream()
                .filter(row -> row.getField("sensor").equals("weight"))
                .findFirst()
                .orElseThrow();

        assertThat(weight.getField("cause")).isEqualTo("sensor");
        // 3 % of about 72 t, known to a fifth.
        assertThat(Double.parseDouble(weight.getField("weight_kg"))).isCloseTo(2160, withinPercentage(20));
        assertThat(fleet)
                .contains(fill("Unlisted weight of {,weight_kg} kg", weight), "XA-006 Check", "XA-007 Alert")
                .doesNotContain("Sensor: unlisted");
    }

    @Test
    void thePagesHaveTheFiguresOfTheFilesAndOfThePdf() throws IOException {
        for (NamedCsvRecord tail : rows("tails.csv")) {
            String level = fill(
                    "{flights} {+fuel_pct} % {+fuel_low_pct} to {+fuel_high_pct} {+drag_pct} % {+engine_pct} %", tail);
            assertThat(List.of(page("fleet.html"), fleet))
                    .allSatisfy(text -> assertThat(text)
                            .containsPattern(Pattern.quote(level) + " \\S+ % "
                                    + Pattern.quote(fill("{+extra_kg_per_hour} ", tail))));
            assertThat(page("tails/" + tail.getField("tail") + ".html"))
                    .contains(fill("Fuel against the fleet {+fuel_pct} %", tail), fill("Now {+engine2_pct} %", tail));
        }
        assertInBoth(
                "index.html",
                "recommendations.csv",
                row -> row.getField("status").equals("open")
                        && !row.getField("change_pct").isEmpty(),
                "{+change_pct} % {+change_low_pct} to {+change_high_pct} {,extra_cost_per_year} USD {,extra_fuel_kg_per_year} kg");
        assertInBoth(
                "index.html",
                "drag-factors.csv",
                row -> true,
                "{tail} none {+fuel_bias_pct} % {+drag_factor_pct} % {+fuel_flow_factor_pct} %");
        assertInBoth(
                "engines.html",
                "engines.csv",
                row -> true,
                "{flights} {+fuel_pct} % {+fuel_low_pct} to {+fuel_high_pct}");
        assertInBoth(
                "fleet.html",
                "plan-check.csv",
                row -> true,
                "{flights} {+over_plan_pct} % {+over_plan_low_pct} to {+over_plan_high_pct}");
        assertInBoth(
                "upkeep.html",
                "upkeep.csv",
                row -> Double.parseDouble(row.getField("gain_pct")) > 0,
                "-{gain_pct} % -{gain_high_pct} to");
        assertThat(rows("monthly.csv"))
                .allSatisfy(row -> assertThat(Jsoup.parse(Written.page(home.report(""), "fleet.html"))
                                .select(fill("a[href$={tail}.html#{month}]", row))
                                .text())
                        .isEqualTo(fill("{+fuel_pct}", row)));
        assertThat(rows("fleet-statistics.csv"))
                .allSatisfy(row -> assertThat(page("data.html")).contains(fill("{mean} {std_dev} {min} {max}", row)));
        assertThat(fleet).doesNotContain("C_D0");
    }

    private static void assertInBoth(String page, String file, Predicate<NamedCsvRecord> which, String template)
            throws IOException {
        String text = page(page);
        assertThat(rows(file))
                .filteredOn(which)
                .isNotEmpty()
                .allSatisfy(row -> assertThat(List.of(text, fleet))
                        .allSatisfy(each -> assertThat(each).contains(fill(template, row))));
    }

    @Test
    void aReaderGoesFromTheFleetToATailAndToAFlight() throws IOException {
        try (Browser browser = new Browser()) {
            browser.open(home.report("index.html"));
            browser.driver.findElement(By.linkText("Fleet")).click();
            String names = "main > div:first-of-type td:first-child";
            browser.find("th button").sendKeys(Keys.ENTER);
            assertThat(browser.texts(names)).isEqualTo(home.column(DAY + "tails.csv", "tail"));
            browser.find("th:last-child button").click();
            assertThat(browser.texts(names))
                    .isEqualTo(rows("tails.csv").stream()
                            .sorted(Comparator.comparingDouble(
                                    row -> -Double.parseDouble(row.getField("extra_kg_per_hour"))))
                            .map(row -> row.getField("tail"))
                            .toList());
            browser.find(".filter input").sendKeys("check");
            assertThat(browser.texts(names)).containsExactly("XA-006");

            browser.find("a[href$='XA-005.html#2026-04']").click();
            assertThat(browser.find("[name=to]").getDomProperty("value")).isEqualTo("2026-04-30");
            browser.find(".chart").sendKeys(Keys.END);
            NamedCsvRecord flight = rows("flights.csv").stream()
                    .filter(row -> row.getField("file").startsWith("XA-005_20260430"))
                    .reduce((earlier, later) -> later)
                    .orElseThrow();
            assertThat(browser.find(".readout").getText().replaceAll("\\s+", " "))
                    .contains(
                            flight.getField("file"),
                            fill("Against the book {+fuel_deviation_pct} %", flight),
                            "For the route",
                            "°N");
            new Actions(browser.driver)
                    .moveToElement(
                            browser.find(".plot"), 10 - browser.find(".plot").getSize().width / 2, 0)
                    .perform();
            assertThat(browser.find(".readout").getText()).contains("XA-005_20260416");
            browser.find("summary").click();
            assertThat(browser.texts("#details td:first-child")).hasSize(2 * 15);

            browser.driver.findElement(By.partialLinkText("ESN-501")).click();
            assertThat(browser.find("h1").getText()).isEqualTo("Engine ESN-501");
            browser.driver.findElement(By.linkText("Year")).click();
            try (PDDocument printed = Loader.loadPDF(Base64.getDecoder()
                    .decode(browser.driver.print(new PrintOptions()).getContent()))) {
                assertThat(printed.getNumberOfPages()).isEqualTo(1);
            }
            browser.driver.get(home.report("index.html").toUri() + "#XA-002");
            assertThat(browser.find("h1").getText()).isEqualTo("XA-002");
            browser.assertNoErrorAndNoRequestOutside(home.report(""));
        }
    }

    private static List<NamedCsvRecord> rows(String file) throws IOException {
        return Written.rows(home.report(DAY + file));
    }

    private static String text(String pdf) throws IOException {
        return Written.text(home.report(DAY + pdf));
    }

    /** A column in braces, with a plus for its sign or a comma for grouped thousands. */
    private static String fill(String template, NamedCsvRecord row) {
        return Pattern.compile("\\{([+,]?)(\\w+)}").matcher(template).replaceAll(field -> switch (field.group(1)) {
            case "+" -> signed(row.getField(field.group(2)));
            case "," -> String.format(Locale.ROOT, "%,d", Long.parseLong(row.getField(field.group(2))));
            default -> row.getField(field.group(2));
        });
    }

    private static String signed(String number) {
        return Double.parseDouble(number) > 0 ? "+" + number : number;
    }

    private static String page(String name) throws IOException {
        return Written.pageText(home.report(""), name);
    }
}

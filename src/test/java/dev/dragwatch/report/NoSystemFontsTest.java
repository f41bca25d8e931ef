package dev.dragwatch.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoSystemFontsTest {
    /** In a process of its own, because other tests' reading of PDFs may load what writing must not need. */
    public static void main(String[] arguments) throws IOException {

        new NightReports(ReportSettings.DEFAULTS, false).write(Nights.named(List.of("東京-Żółć")), Path.of(arguments[0]));
    }

    @Test
    void pdfsAreWrittenWithoutLookingForAFontAndCarryTheirOwn(@TempDir Path folder)
            throws IOException, InterruptedException {
        Path log = folder.resolve("classes.txt");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-verbose:class",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();

        assertThat(process.waitFor()).isZero();
        // These are the ways by which Java and PDFBox reach a machine's fonts.
        assertThat(Files.readAllLines(log))
                .anyMatch(line -> line.contains(".TailReport "))
                .noneMatch(line -> Stream.of(
                                "sun.font.", "java.awt.Font", "FontMapper", "FontFileFinder", "Exception in thread")
                        .anyMatch(line::contains));
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("fleet.pdf").toFile())) {
            PDResources resources = pdf.getPage(0).getResources();
            assertThat(resources.getFontNames()).hasSize(2);
            for (COSName name : resources.getFontNames()) {
                assertThat(resources.getFont(name).isEmbedded()).isTrue();
                assertThat(resources.getFont(name).isDamaged()).isFalse();
            }
        }
    }
}

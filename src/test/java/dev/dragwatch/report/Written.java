package dev.dragwatch.report;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.awt.geom.Rectangle2D;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Reads report files back as other programs would. */
public final class Written {
    private Written() {}

    public static List<NamedCsvRecord> rows(Path csv) throws IOException {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(csv)) {
            return reader.stream().toList();
        }
    }

    public static List<String> column(Path csv, String name) throws IOException {
        return rows(csv).stream().map(row -> row.getField(name)).toList();
    }

    /** The extracted text, with each run of white space as one space. */
    public static String text(Path pdf) throws IOException {
        return text(pdf, Integer.MAX_VALUE);
    }

    public static String text(Path pdf, int pages) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setEndPage(pages);
            return stripper.getText(document).replaceAll("\\s+", " ");
        }
    }

    /** Each letter that lies on another, or outside the margins. */
    public static List<String> misplaced(Path pdf) throws IOException {
        List<String> faults = new ArrayList<>();
        PDFTextStripper stripper = new PDFTextStripper() {
            /** In strips of 10 points, by their left edges. No letter is wider than 20. */
            private final NavigableMap<Double, List<Rectangle2D>> letters = new TreeMap<>();

            @Override
            protected void processTextPosition(TextPosition letter) {
                // The middle of a small letter, since neighbours' boxes touch.
                double size = letter.getFontSize();
                Rectangle2D box = new Rectangle2D.Double(
                        letter.getX() + 0.1 * size,
                        letter.getY() - 0.7 * size,
                        letter.getWidth() - 0.2 * size,
                        0.7 * size);
                if (box.getMinX() < 30
                        || box.getMaxX() > letter.getPageWidth() - 30
                        || box.getMinY() < 20
                        || box.getMaxY() > letter.getPageHeight() - 20
                        || letters.subMap(box.getX() - 30, box.getMaxX()).values().stream()
                                .flatMap(List::stream)
                                .anyMatch(box::intersects)) {
                    faults.add("'" + letter + "' on page " + getCurrentPageNo() + " at " + box);
                }
                letters.computeIfAbsent(Math.floor(box.getX() / 10) * 10, x -> new ArrayList<>())
                        .add(box);
            }

            @Override
            protected void writePage() {
                letters.clear();
            }
        };
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            stripper.getText(document);
        }
        return faults;
    }

    /** Every file below a folder, by its relative name. ISO 8859-1 keeps each byte. */
    public static SortedMap<String, String> files(Path folder) throws IOException {
        SortedMap<String, String> files = new TreeMap<>();
        try (Stream<Path> walk = Files.walk(folder)) {
            for (Path file : walk.filter(Files::isRegularFile).toList()) {
                files.put(
                        folder.relativize(file).toString().replace(File.separatorChar, '/'),
                        Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return files;
    }

    /** A page of the web report in a home's folder of reports, such as "fleet.html". */
    public static Path page(Path reports, String name) throws IOException {
        Element link = Jsoup.parse(reports.resolve("index.html")).selectFirst("link[rel=stylesheet]");
        return name.equals("index.html")
                ? reports.resolve(name)
                : reports.resolve(link.attr("href")).resolveSibling(name);
    }

    /** With no script run. */
    public static String pageText(Path reports, String name) throws IOException {
        return Jsoup.parse(page(reports, name)).text();
    }
}

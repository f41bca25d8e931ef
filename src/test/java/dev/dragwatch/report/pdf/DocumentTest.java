package dev.dragwatch.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.report.AtomicFile;
import dev.dragwatch.report.Written;
import dev.dragwatch.report.content.Axis;
import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Chart;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Pen;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentTest {
    @TempDir
    Path folder;

    private final Document document = new Document("Title", "Subtitle", "Footer");

    @Test
    void aNumberTooWideForItsColumnIsSetSmallerAndNotBroken() throws IOException {
        document.add(new Table(Table.right("A", 42), Table.left("B", 478)).row("-0.00001718", "next"));
        assertThat(Written.text(save())).contains("-0.00001718 next");
    }

    @Test
    void aLongTableRepeatsItsHeaderAndLosesNoRow() throws IOException {
        Table table = new Table(Table.left("Heading", 1));
        List<String> rows =
                IntStream.range(0, 100).mapToObj(i -> "row" + i + ";").toList();
        rows.forEach(table::row);
        document.add(table);
        String text = Written.text(save());
        assertThat(text).containsSubsequence(rows).contains("Page 3 of 3");
        assertThat(text.split("Heading", -1)).hasSize(4);
    }

    @Test
    void anyTextAndAnyNumbersStayInTheirPlace() throws IOException {
        Random random = new Random(1);
        double[] odd = {
            0,
            1,
            1 + 1e-15,
            -1e-300,
            1e300,
            -Double.MAX_VALUE,
            Double.MAX_VALUE,
            4e9,
            Double.NaN,
            Double.POSITIVE_INFINITY
        };
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            // Latin, controls, CJK and lone surrogates. Combining marks lie on their letters by design.
            String text = random.ints(random.nextInt(300), 0, 0x260)
                    .map(c -> c < 0x240 ? c : c % 2 == 0 ? 0x4e00 + c : 0xd800 + c)
                    .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                    .toString();
            double[] x = random.ints(2, 0, odd.length).mapToDouble(j -> odd[j]).toArray();
            double[] y = random.ints(2, 0, odd.length).mapToDouble(j -> odd[j]).toArray();
            blocks.add(new Chart(text, 40)
                    .remark(text)
                    .line("line", Pen.THIN, x, y)
                    .dots("dots", Ink.POINT, 2, x, y));
        }
        document.grid(3, blocks);
        assertThat(Written.misplaced(save())).isEmpty();
    }

    @Test
    void crowdedFlagsGiveWayToTheFirstOne() throws IOException {
        document.add(new Chart("Chart", 40)
                .across(Axis.linear(0, 100, 5))
                .flag("", Pen.ALERT, 50, "Onset")
                .flag("", Pen.DOTTED, 49, "M1")
                .flag("", Pen.DOTTED, 70, "M2"));
        assertThat(Written.text(save())).contains("Onset M2").doesNotContain("M1");
    }

    @Test
    void overlappingTextWouldBeNoticed() throws IOException {
        document.add(Block.stack(-9, Text.body("under"), Text.body("over")));

        assertThat(Written.misplaced(save())).isNotEmpty();
    }

    private Path save() throws IOException {
        Path file = folder.resolve("test.pdf");
        AtomicFile.write(file, new PdfPainter(PaperSize.LETTER, document)::save);
        return file;
    }
}

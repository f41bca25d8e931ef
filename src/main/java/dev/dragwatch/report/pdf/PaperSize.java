package dev.dragwatch.report.pdf;

import dev.dragwatch.report.AtomicFile;
import dev.dragwatch.report.content.Document;
import java.io.IOException;
import java.nio.file.Path;

/** A sheet's size, in points. */
public enum PaperSize {
    A4(595.28, 841.89),
    LETTER(612, 792);

    final double width;
    final double height;

    PaperSize(double width, double height) {
        this.width = width;
        this.height = height;
    }

    /** Writes a document as a PDF, whole or not at all. */
    public void print(Document document, Path file) throws IOException {
        AtomicFile.write(file, new PdfPainter(this, document)::save);
    }
}

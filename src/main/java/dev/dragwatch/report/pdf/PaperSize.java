package dev.dragwatch.report.pdf;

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
}

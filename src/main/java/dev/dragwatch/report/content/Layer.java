package dev.dragwatch.report.content;

/** One thing that a chart draws. A line is broken where a value is not finite. */
public sealed interface Layer {
    sealed interface Stroked extends Layer {
        Pen pen();
    }

    sealed interface Filled extends Layer {
        Ink ink();
    }

    record Line(Pen pen, double[] x, double[] y) implements Stroked {}

    record Dots(Ink ink, double diameter, double[] x, double[] y) implements Layer {}

    /** Outliers. They do not stretch the vertical range: one beyond it is drawn on its edge. */
    record Crosses(double[] x, double[] y) implements Layer {}

    /** A level across the whole chart. */
    record Level(Pen pen, double y) implements Stroked {}

    /** A range of values across the whole chart. */
    record Band(Ink ink, double low, double high) implements Filled {}

    /** An interval that changes along the horizontal axis. */
    record Ribbon(Ink ink, double[] x, double[] low, double[] high) implements Filled {}

    /** Places that can be pointed at, in the order of the rows of the document's {@link Document.Details}. Nothing is drawn. */
    record Targets(double[] x, double[] y) implements Layer {}

    /** A stretch of the horizontal axis. */
    record Span(Ink ink, double from, double to) implements Filled {}

    /** A bar from zero, over a stretch of the horizontal axis. */
    record Bar(Ink ink, double from, double to, double value) implements Filled {}

    record Upright(Pen pen, double x) implements Stroked {}

    /** The least value, the quartiles and the greatest. */
    record BoxPlot(double x, double[] five) implements Layer {}
}

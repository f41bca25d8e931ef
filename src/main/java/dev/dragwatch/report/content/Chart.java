package dev.dragwatch.report.content;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A chart's axes and layers. Layers are drawn in the order added, and a named one is in the legend. */
public final class Chart implements Block {
    private static final double[] NONE = {};

    private final String title;
    private final double plotHeight;
    private final List<Layer> layers = new ArrayList<>();
    private final Map<String, Layer> legend = new LinkedHashMap<>();
    private final List<Label> captions = new ArrayList<>();
    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    private @Nullable Axis xAxis;
    private @Nullable Axis yAxis;
    private String xLabel = "";
    private String remark = "";
    private boolean showLegend = true;
    private boolean headroom;

    /** A short label above the frame. */
    public record Label(double x, String label, Ink ink) {}

    /** All that a painter needs. {@code legend} is in the order of its names' first use. */
    public record Drawing(
            String title,
            String remark,
            double height,
            Axis across,
            Axis up,
            String xLabel,
            List<Layer> layers,
            List<Label> captions,
            boolean headroom,
            Map<String, Layer> legend) {}

    /** The title names the vertical axis too, so it carries the unit. */
    public Chart(String title, double plotHeight) {
        this.title = title;
        this.plotHeight = plotHeight;
    }

    public Chart across(Axis axis) {
        xAxis = axis;
        return this;
    }

    /** Fixes the vertical range, which otherwise holds everything drawn. */
    public Chart range(double low, double high) {
        yAxis = Axis.linear(low, high, yTicks());
        return this;
    }

    /** Makes the vertical range hold at least these values. */
    public Chart including(double... values) {
        widen(ys, values);
        return this;
    }

    public Chart xLabel(String label) {
        xLabel = label;
        return this;
    }

    /** A line of small text under the title. */
    public Chart remark(String text) {
        remark = text;
        return this;
    }

    /** For a chart whose neighbour has the same legend. */
    public Chart legend(boolean shown) {
        showLegend = shown;
        return this;
    }

    /** Keeps room for flags even without any, to stay level with a neighbour that has some. */
    public Chart headroom() {
        headroom = true;
        return this;
    }

    public Chart line(String name, Pen pen, double[] x, double[] y) {
        return layer(name, x, y, new Layer.Line(pen, x, y));
    }

    public Chart dots(String name, Ink ink, double diameter, double[] x, double[] y) {
        return layer(name, x, y, new Layer.Dots(ink, diameter, x, y));
    }

    public Chart crosses(String name, double[] x, double[] y) {
        return layer(x.length == 0 ? "" : name, x, NONE, new Layer.Crosses(x, y));
    }

    public Chart level(String name, Pen pen, double y) {
        return Double.isFinite(y) ? layer(name, NONE, new double[] {y}, new Layer.Level(pen, y)) : this;
    }

    public Chart band(String name, double low, double high) {
        return Double.isFinite(high - low)
                ? layer(name, NONE, new double[] {low, high}, new Layer.Band(Ink.BAND, low, high))
                : this;
    }

    public Chart ribbon(String name, double[] x, double[] low, double[] high) {
        return layer(name, x, NONE, new Layer.Ribbon(Ink.BAND, x, low, high));
    }

    public Chart targets(double[] x, double[] y) {
        return layer("", NONE, NONE, new Layer.Targets(x, y));
    }

    public Chart span(String name, Ink ink, double from, double to) {
        return layer(name, new double[] {from, to}, NONE, new Layer.Span(ink, from, to));
    }

    public Chart bar(String name, Ink ink, double from, double to, double value) {
        return layer(name, new double[] {from, to}, new double[] {0, value}, new Layer.Bar(ink, from, to, value));
    }

    /** An upright line with a short label above it. */
    public Chart flag(String name, Pen pen, double x, String label) {
        captions.add(new Label(x, label, pen.ink()));
        return layer(name, new double[] {x}, NONE, new Layer.Upright(pen, x));
    }

    /** A short label above the chart. */
    public Chart label(double x, String text) {
        captions.add(new Label(x, text, Ink.NAVY));
        return this;
    }

    public Chart box(double x, double[] five) {
        return layer("", new double[] {x}, five, new Layer.BoxPlot(x, five));
    }

    /** With about so many ticks across, unless that axis was given. */
    public Drawing drawing(int ticks) {
        return new Drawing(
                title,
                remark,
                plotHeight,
                xAxis != null ? xAxis : around(xs, 0.02, ticks),
                yAxis != null ? yAxis : around(ys, 0.07, yTicks()),
                xLabel,
                List.copyOf(layers),
                List.copyOf(captions),
                headroom || !captions.isEmpty(),
                showLegend ? legend : Map.of());
    }

    private int yTicks() {
        return Math.max(4, (int) (plotHeight / 11));
    }

    private static Axis around(DoubleSummaryStatistics values, double margin, int ticks) {
        double extra = margin * (values.getMax() - values.getMin());
        return Axis.linear(values.getMin() - extra, values.getMax() + extra, Math.max(3, ticks));
    }

    private Chart layer(String name, double[] x, double[] y, Layer layer) {
        widen(xs, x);
        widen(ys, y);
        layers.add(layer);
        if (!name.isEmpty()) {
            legend.putIfAbsent(name, layer);
        }
        return this;
    }

    private static void widen(DoubleSummaryStatistics range, double[] values) {
        for (double value : values) {
            if (Double.isFinite(value)) {
                range.accept(value);
            }
        }
    }
}

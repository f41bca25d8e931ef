package dev.dragwatch.report.inspection;

import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.aero.ForceModel;
import dev.dragwatch.cruise.Observations;
import dev.dragwatch.report.content.Chart;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Pen;
import dev.dragwatch.report.text.Numbers;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** A segment's measured accelerations beside those that a set of coefficients predicts. */
public record Residuals(Observations seen, double[] predictedX, double[] predictedZ) {
    public static Residuals of(Observations seen, ForceModel model, Coefficients coefficients) {
        List<ForceModel.Acceleration> predicted = IntStream.range(0, seen.size())
                .mapToObj(i -> model.predict(coefficients, seen.state(i)))
                .toList();
        return new Residuals(
                seen,
                predicted.stream().mapToDouble(ForceModel.Acceleration::x).toArray(),
                predicted.stream().mapToDouble(ForceModel.Acceleration::z).toArray());
    }

    public double[] residualX() {
        return less(seen.ax(), predictedX);
    }

    /** For a grid of two across: each axis measured and predicted, over its residual. */
    public List<Chart> charts(double[] time, String timeLabel, double height) {
        return List.of(
                new Chart("Longitudinal acceleration, m/s²", height)
                        .dots("Measured", Ink.POINT, 1.5, time, seen.ax())
                        .line("Predicted", Pen.THIN, time, predictedX),
                new Chart("Normal acceleration, m/s²", height)
                        .dots("Measured", Ink.POINT, 1.5, time, seen.az())
                        .line("Predicted", Pen.THIN, time, predictedZ),
                residual("Longitudinal", time, residualX(), height).xLabel(timeLabel),
                residual("Normal", time, less(seen.az(), predictedZ), height).xLabel(timeLabel));
    }

    private static Chart residual(String axis, double[] time, double[] residual, double height) {
        DescriptiveStatistics statistics = new DescriptiveStatistics(residual);
        return new Chart(axis + " residual, m/s²", height)
                .remark(
                        Double.isFinite(statistics.getMean())
                                ? "Measured less predicted: mean " + Numbers.signed(statistics.getMean(), 4) + ", RMS "
                                        + Numbers.fixed(statistics.getQuadraticMean(), 4)
                                : "The estimate ran off, and predicts nothing.")
                .dots("", Ink.POINT, 1.5, time, residual)
                .level("", Pen.DASHED, 0);
    }

    private static double[] less(double[] measured, double[] predicted) {
        return IntStream.range(0, measured.length)
                .mapToDouble(i -> measured[i] - predicted[i])
                .toArray();
    }
}

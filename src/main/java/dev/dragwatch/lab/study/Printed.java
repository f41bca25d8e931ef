package dev.dragwatch.lab.study;

import dev.dragwatch.aero.Coefficients;
import java.util.List;

/** The figures that the paper prints. */
final class Printed {
    static final String SOURCE =
            "Wen, Dai and Wang, IEEE Transactions on Intelligent Transportation Systems 27(5), 2026";
    static final Coefficients TRUTH = new Coefficients(0.2050, 0.0256, 0.1570, 0.0054, 0.0019, 0.0329);
    static final Coefficients IDENTIFIED = new Coefficients(0.2016, 0.0242, 0.1551, 0.0063, 0.0013, 0.0285);
    static final Coefficients SD = new Coefficients(1.83e-5, 0.15e-5, 1.42e-5, 4.23e-4, 2.42e-5, 2.50e-4);
    static final Coefficients CV = new Coefficients(0.0001, 0.0001, 0.0001, 0.0666, 0.0342, 0.0088);

    /** The Monte Carlo table, which has only three of the coefficients. */
    static final List<NoiseLevel> MONTE_CARLO = List.of(
            new NoiseLevel(0.5, three(0.2016, 0.0063, 0.0013), three(7.180e-5, 4.533e-5, 3.171e-5)),
            new NoiseLevel(1, three(0.2016, 0.0062, 0.0013), three(1.399e-4, 9.437e-5, 5.791e-5)),
            new NoiseLevel(2, three(0.2021, 0.0056, 0.0014), three(2.516e-4, 2.072e-4, 1.274e-4)),
            new NoiseLevel(5, three(0.2036, 0.0020, 0.0020), three(6.465e-4, 6.513e-4, 4.972e-4)),
            new NoiseLevel(10, three(0.2050, -0.0046, 0.0053), three(1.431e-3, 1.068e-3, 2.059e-3)));

    private Printed() {}

    /** The mean and s.d. of 100 runs at a multiple of the usual noise. */
    record NoiseLevel(double noise, Coefficients mean, Coefficients sd) {}

    private static Coefficients three(double cl0, double cd0, double cdl) {
        return new Coefficients(cl0, Double.NaN, Double.NaN, cd0, cdl, Double.NaN);
    }
}

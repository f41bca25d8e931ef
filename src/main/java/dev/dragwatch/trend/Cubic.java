package dev.dragwatch.trend;

/** The terms of a cubic in four conditions, without its constant: four linear, ten quadratic, twenty cubic. */
final class Cubic {
    static final int CONDITIONS = 4;
    static final int TERMS = 34;
    private static final int FIRST_CUBIC = 14;

    private Cubic() {}

    static int degree(int term) {
        return term < CONDITIONS ? 1 : term < FIRST_CUBIC ? 2 : 3;
    }

    /** Adds {@code weight} times each term to {@code sum}. */
    static void add(double[] conditions, double weight, double[] sum) {
        int quadratic = CONDITIONS;
        int cubic = FIRST_CUBIC;
        for (int i = 0; i < CONDITIONS; i++) {
            double first = weight * conditions[i];
            sum[i] += first;
            for (int j = i; j < CONDITIONS; j++) {
                double second = first * conditions[j];
                sum[quadratic++] += second;
                for (int k = j; k < CONDITIONS; k++) {
                    sum[cubic++] += second * conditions[k];
                }
            }
        }
    }
}

package dev.dragwatch.trend.curve;

/** The terms of a cubic in four conditions, without its constant: four linear, ten quadratic, twenty cubic. */
public final class Cubic {
    static final int CONDITIONS = 4;
    public static final int TERMS = 34;
    private static final int FIRST_CUBIC = 14;

    private Cubic() {}

    static int degree(int term) {
        return term < CONDITIONS ? 1 : term < FIRST_CUBIC ? 2 : 3;
    }

    /** Adds {@code weight} times each term to {@code sum}. Written out, because replaying a history is mostly this. */
    public static void add(double a, double b, double c, double d, double weight, double[] sum) {
        sum[0] += weight * a;
        sum[1] += weight * b;
        sum[2] += weight * c;
        sum[3] += weight * d;
        double aa = weight * a * a;
        double ab = weight * a * b;
        double bb = weight * b * b;
        double cc = weight * c * c;
        double cd = weight * c * d;
        double dd = weight * d * d;
        sum[4] += aa;
        sum[5] += ab;
        sum[6] += weight * a * c;
        sum[7] += weight * a * d;
        sum[8] += bb;
        sum[9] += weight * b * c;
        sum[10] += weight * b * d;
        sum[11] += cc;
        sum[12] += cd;
        sum[13] += dd;
        addTimesEach(aa, a, b, c, d, sum, FIRST_CUBIC);
        addTimesEach(bb, a, b, c, d, sum, FIRST_CUBIC + 4);
        addTimesEach(cc, a, b, c, d, sum, FIRST_CUBIC + 8);
        addTimesEach(dd, a, b, c, d, sum, FIRST_CUBIC + 12);
        sum[30] += ab * c;
        sum[31] += ab * d;
        sum[32] += cd * a;
        sum[33] += cd * b;
    }

    private static void addTimesEach(double square, double a, double b, double c, double d, double[] sum, int at) {
        sum[at] += square * a;
        sum[at + 1] += square * b;
        sum[at + 2] += square * c;
        sum[at + 3] += square * d;
    }
}

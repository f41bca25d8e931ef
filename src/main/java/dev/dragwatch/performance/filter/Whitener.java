package dev.dragwatch.performance.filter;

/** Turns errors of a known covariance into independent ones of unit variance, by that covariance's Cholesky factor. */
public final class Whitener {

    private final double[][] lower;

    public Whitener(double[][] covariance) {
        int size = covariance.length;
        lower = Matrices.zeros(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = covariance[i][j];
                for (int k = 0; k < j; k++) {
                    rest -= lower[i][k] * lower[j][k];
                }
                lower[i][j] = i == j ? Math.sqrt(rest) : rest / lower[j][j];
            }
        }
    }

    public double[] whiten(double[] errors) {
        double[] white = errors.clone();
        for (int i = 0; i < white.length; i++) {
            for (int k = 0; k < i; k++) {
                white[i] -= lower[i][k] * white[k];
            }
            white[i] /= lower[i][i];
        }
        return white;
    }

    /** Whitens each column, in place. */
    public double[][] whitenRows(double[][] rows) {
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            double[] weights = new double[i];
            for (int k = 0; k < i; k++) {
                weights[k] = -lower[i][k];
            }
            Matrices.addRows(row, weights, rows);
            double scale = 1 / lower[i][i];
            for (int j = 0; j < row.length; j++) {
                row[j] *= scale;
            }
        }
        return rows;
    }

    /** The squared Mahalanobis distance. */
    public double distance(double[] errors) {
        double[] white = whiten(errors);
        return Matrices.dot(white, white);
    }

    /** The inverse of the covariance. */
    public double[][] precision() {
        double[][] white = whitenRows(Matrices.identity(lower.length));
        double[][] precision = Matrices.zeros(lower.length, lower.length);
        Matrices.addCross(precision, 1, white, white);
        return precision;
    }

    /** Of the covariance. */
    public double logDeterminant() {
        double product = 1;
        for (int i = 0; i < lower.length; i++) {
            product *= lower[i][i];
        }
        return 2 * StrictMath.log(product);
    }
}

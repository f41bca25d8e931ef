package dev.dragwatch.performance.change;

import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Matrices;
import java.util.Arrays;

/** A matrix in single precision, without the zeros at either end of each row. A thousand tails' evidence must fit a small heap. */
final class PackedRows {
    /** For each row, its first column, its length, and its values. */
    private float[] values = new float[0];

    private int count;

    /** Of a symmetric matrix, the lower half is enough. */
    void keep(double[][] rows, boolean lowerHalf) {
        count = rows.length;
        int[] from = new int[count];
        int[] to = new int[count];
        int length = 0;
        for (int i = 0; i < count; i++) {
            to[i] = lowerHalf ? i + 1 : rows[i].length;
            while (to[i] > 0 && rows[i][to[i] - 1] == 0) {
                to[i]--;
            }
            while (from[i] < to[i] && rows[i][from[i]] == 0) {
                from[i]++;
            }
            length += 2 + to[i] - from[i];
        }
        // New room each day would keep the garbage collector busy.
        values = values.length == length ? values : new float[length];
        int at = 0;
        for (int i = 0; i < count; i++) {
            values[at++] = from[i];
            values[at++] = to[i] - from[i];
            for (int j = from[i]; j < to[i]; j++) {
                values[at++] = (float) rows[i][j];
            }
        }
    }

    double[][] rows(int columns) {
        return into(Matrices.zeros(count, columns));
    }

    /** Overwrites {@code rows} with as many of its first rows, and gives them. */
    double[][] into(double[][] rows) {
        int at = 0;
        for (double[] row : rows) {
            Arrays.fill(row, 0);
            int from = (int) values[at++];
            int to = from + (int) values[at++];
            for (int j = from; j < to; j++) {
                row[j] = values[at++];
            }
        }
        return rows;
    }

    /** From its lower half. */
    double[][] symmetric() {
        double[][] rows = rows(count);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < i; j++) {
                rows[j][i] = rows[i][j];
            }
        }
        return rows;
    }

    void record(Codec codec) {
        count = codec.count(count);
        values = codec.vector(values);
    }
}

package org.pipelab.internal.dense;

import java.util.List;
import no.uib.cipr.matrix.BandMatrix;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.Matrices;

/** The way into MTJ, which is pinned to its pure Java back end: that one needs no native library and logs nothing. */
public final class Dense {
    static {
        for (String library : List.of("BLAS", "LAPACK")) {
            String key = "com.github.fommil.netlib." + library;
            if (System.getProperty(key) == null) {
                System.setProperty(key, "com.github.fommil.netlib.F2j" + library);
            }
        }
    }

    private Dense() {}

    /** A matrix of zeros. Create every matrix here, so that the back end is chosen first. */
    public static DenseMatrix zeros(int rows, int columns) {
        return new DenseMatrix(rows, columns);
    }

    /** A square band matrix of zeros. */
    public static BandMatrix band(int size, int lower, int upper) {
        return new BandMatrix(size, lower, upper);
    }

    public static double[][] inverse(double[][] matrix) {
        int size = matrix.length;
        return Matrices.getArray(new DenseMatrix(matrix).solve(Matrices.identity(size), zeros(size, size)));
    }
}

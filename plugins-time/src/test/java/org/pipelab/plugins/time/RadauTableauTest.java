package org.pipelab.plugins.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Butcher's conditions B(2s − 1), C(s) and D(s − 1), which together give the order 2s − 1. */
@ParameterizedClass
@ValueSource(ints = {1, 2, 3, 4, 5})
class RadauTableauTest {
    private static final Offset<Double> ROUNDING = within(1e-14);

    private final int stages;
    private final double[] c;
    private final double[][] a;
    private final double[] b;

    RadauTableauTest(int stages) {
        RadauTableau tableau = new RadauTableau(stages);
        this.stages = stages;
        c = tableau.nodes();
        a = tableau.matrix();
        b = a[stages - 1];
    }

    /** Σ_j weight_j c_j^power. */
    private double moment(IntToDoubleFunction weight, int power) {
        return IntStream.range(0, stages)
                .mapToDouble(j -> weight.applyAsDouble(j) * Math.pow(c[j], power))
                .sum();
    }

    @Test
    void theWeightsIntegrateUpToTheOrderAndNoFurther() {
        for (int q = 1; q < 2 * stages; q++) {
            assertThat(moment(j -> b[j], q - 1)).isCloseTo(1.0 / q, ROUNDING);
        }
        assertThat(moment(j -> b[j], 2 * stages - 1)).isNotCloseTo(0.5 / stages, within(1e-7));
    }

    @Test
    void everyStageHasTheOrderS() {
        for (int i = 0; i < stages; i++) {
            double[] row = a[i];
            for (int q = 1; q <= stages; q++) {
                assertThat(moment(j -> row[j], q - 1)).isCloseTo(Math.pow(c[i], q) / q, ROUNDING);
            }
        }
    }

    @Test
    void theColumnsSatisfyConditionD() {
        for (int j = 0; j < stages; j++) {
            int column = j;
            for (int q = 1; q < stages; q++) {
                assertThat(moment(i -> b[i] * a[i][column], q - 1))
                        .isCloseTo(b[j] * (1 - Math.pow(c[j], q)) / q, ROUNDING);
            }
        }
    }

    @Test
    void theDenseOutputReproducesPolynomialsOfDegreeS() {
        RadauTableau tableau = new RadauTableau(stages);
        for (int power = 1; power <= stages; power++) {
            assertThat(moment(j -> tableau.denseWeight(j, 0.3), power)).isCloseTo(Math.pow(0.3, power), ROUNDING);
        }
    }
}

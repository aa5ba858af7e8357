package org.pipelab.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class StagesTest {
    @Test
    void aGaussMethodExtrapolatesFromItsStages() {
        // The parabola through the start and both stages ends at from + √3 (U_2 − U_1).
        double r = Math.sqrt(3) / 6;
        Stages gauss = Stages.rungeKutta(
                new double[][] {{0.25, 0.25 - r}, {0.25 + r, 0.25}},
                new double[] {0.5, 0.5},
                new double[] {0.5 - r, 0.5 + r},
                0.1);

        assertThat(gauss.fromWeight()).isCloseTo(1, within(1e-14));
        assertThat(gauss.resultWeight(0)).isCloseTo(-Math.sqrt(3), within(1e-14));
        assertThat(gauss.resultWeight(1)).isCloseTo(Math.sqrt(3), within(1e-14));
        assertThat(gauss.shift(0, 0)).isCloseTo(30, within(1e-12));
    }

    @Test
    void aStifflyAccurateMethodTakesItsLastStageExactly() {
        Stages radau = Stages.rungeKutta(
                new double[][] {{5.0 / 12, -1.0 / 12}, {0.75, 0.25}},
                new double[] {0.75, 0.25},
                new double[] {1.0 / 3, 1},
                0.1);

        assertThat(new double[] {radau.fromWeight(), radau.resultWeight(0), radau.resultWeight(1)})
                .containsExactly(0, 0, 1);
    }
}

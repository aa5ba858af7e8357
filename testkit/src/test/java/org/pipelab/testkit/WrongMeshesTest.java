package org.pipelab.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.pipelab.mesh.Mesh;
import org.pipelab.mesh.MeshRequest;

class WrongMeshesTest {
    /** One cell as wide as the layer, if it is thin, and equal cells beyond. */
    private static double[] widths(MeshRequest pipe) {
        double layer = pipe.hasLayer() && pipe.layerScale() < pipe.length() / 100 ? pipe.layerScale() : 0;
        DoubleStream rest = DoubleStream.generate(() -> (pipe.length() - layer) / pipe.uniformCount())
                .limit(pipe.uniformCount());
        return DoubleStream.concat(
                        DoubleStream.of(layer / 4, layer / 4, layer / 2).filter(width -> width > 0), rest)
                .toArray();
    }

    private static List<String> failures(Mesh mesh) {
        return Trial.failures(Trial.ofMesh(mesh));
    }

    @Test
    void theUnalteredMeshPasses() {
        assertThat(failures((pipe, widths) -> Arrays.stream(widths(pipe)).forEach(widths)))
                .isEmpty();
    }

    @Test
    void losingTheThinnestLayerFails() {
        assertThat(failures((pipe, widths) -> Arrays.stream(widths(pipe))
                        .filter(width -> width > 1e-11 * pipe.length())
                        .forEach(widths)))
                .containsExactly("widths sum to the length");
    }

    @Test
    void widthsTakenFromCoordinatesInSinglePrecisionFail() {
        assertThat(failures((pipe, widths) -> Arrays.stream(widths(pipe))
                        .map(width -> (float) pipe.length() - (float) (pipe.length() - width))
                        .forEach(widths)))
                .contains("widths are positive");
    }

    @Test
    void gradingTheInflowEndFails() {
        assertThat(failures((pipe, widths) -> Arrays.stream(widths(pipe))
                        .map(width -> -width)
                        .sorted()
                        .forEach(width -> widths.accept(-width))))
                .containsExactly("fine cells lie at the outflow end");
    }

    @Test
    void ignoringTheSizeFails() {
        assertThat(failures((pipe, widths) -> widths.accept(pipe.length())))
                .containsExactly("cells shrink with the size");
    }

    @Test
    void aMeshThatNeverEndsIsStopped() {
        assertThat(Trial.ofMesh((pipe, widths) -> DoubleStream.generate(() -> 0).forEach(widths)))
                .anyMatch(finding -> finding.isFailure() && finding.remark().contains("the cells do not end"));
    }
}

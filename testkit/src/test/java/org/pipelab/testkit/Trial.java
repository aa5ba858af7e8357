package org.pipelab.testkit;

import java.util.List;
import org.pipelab.mesh.Mesh;
import org.pipelab.mesh.MeshPlugin;
import org.pipelab.plugin.Options;
import org.pipelab.plugin.Plugin;
import org.pipelab.scheme.Scheme;
import org.pipelab.scheme.SchemePlugin;
import org.pipelab.time.Stepper;
import org.pipelab.time.StepperPlugin;

/** Wraps a method in a plugin, and runs its contract. */
final class Trial {
    private Trial() {}

    abstract static class Named implements Plugin {
        @Override
        public String id() {
            return "trial";
        }

        @Override
        public String summary() {
            return "A plugin on trial";
        }
    }

    static List<Finding> ofScheme(Scheme scheme) {
        class Wrapper extends Named implements SchemePlugin {
            @Override
            public Scheme create(Options options) {
                return scheme;
            }
        }
        return Contract.of(new Wrapper()).check();
    }

    static List<Finding> ofMesh(Mesh mesh) {
        class Wrapper extends Named implements MeshPlugin {
            @Override
            public Mesh create(Options options) {
                return mesh;
            }
        }
        return Contract.of(new Wrapper()).check();
    }

    static List<Finding> ofStepper(Stepper stepper) {
        class Wrapper extends Named implements StepperPlugin {
            @Override
            public Stepper create(Options options) {
                return stepper;
            }
        }
        return Contract.of(new Wrapper()).check();
    }

    static List<String> failures(List<Finding> findings) {
        return findings.stream()
                .filter(Finding::isFailure)
                .map(Finding::property)
                .toList();
    }
}

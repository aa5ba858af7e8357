package org.pipelab.plugins.time;

import org.osgi.service.component.annotations.Component;
import org.pipelab.plugin.Options;
import org.pipelab.time.Stages;
import org.pipelab.time.Stepper;
import org.pipelab.time.StepperPlugin;

/** {@code M (u⁺ − u)/τ + K u⁺ = f(t + τ)}. */
@Component
public final class ImplicitEuler implements StepperPlugin {
    @Override
    public String id() {
        return "implicit-euler";
    }

    @Override
    public String summary() {
        return "Implicit Euler method: L-stable, of order 1";
    }

    @Override
    public Stepper create(Options options) {
        return new LinearOutputStepper(1, (system, step) -> system.factor(Stages.single(1 / step, step))::solve);
    }
}

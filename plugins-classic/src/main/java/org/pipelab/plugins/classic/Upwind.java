package org.pipelab.plugins.classic;

import org.osgi.service.component.annotations.Component;
import org.pipelab.plugin.Options;
import org.pipelab.scheme.Scheme;
import org.pipelab.scheme.SchemePlugin;

/** The flux {@code v u_upwind − ε (u_right − u_left)/h} between neighbouring nodes. */
@Component
public final class Upwind implements SchemePlugin {
    @Override
    public String id() {
        return "upwind";
    }

    @Override
    public String summary() {
        return "First-order conservative upwind differences";
    }

    @Override
    public Scheme create(Options options) {
        return new TwoPointFlux(cell -> cell.diffusion() / cell.width());
    }
}

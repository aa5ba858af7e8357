package org.pipelab.app.host;

import java.util.List;
import java.util.stream.DoubleStream;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.pipelab.mesh.Mesh;
import org.pipelab.mesh.MeshPlugin;
import org.pipelab.plugin.Option;
import org.pipelab.plugin.Options;

/** Mesh plugins for {@link org.pipelab.app.TestBundle}: one that works, and one for each way to fail. */
public final class Meshes {
    private Meshes() {}

    public static class Halves implements MeshPlugin {
        @Override
        public String id() {
            return "halves";
        }

        @Override
        public String summary() {
            return "Two cells of width ½";
        }

        @Override
        public Mesh create(Options options) {
            return (pipe, widths) ->
                    DoubleStream.of(pipe.length() / 2, pipe.length() / 2).forEach(widths);
        }
    }

    public static class Impostor extends Halves {
        @Override
        public String id() {
            return "uniform";
        }
    }

    public static class ThrowingConstructor extends Halves {
        public ThrowingConstructor() {
            throw new IllegalStateException("no licence server");
        }
    }

    public static class ThrowingInitializer extends Halves {
        static final int CELLS = Integer.parseInt("many");
    }

    public static class ThrowingId extends Halves {
        @Override
        public String id() {
            throw new UnsupportedOperationException("not written yet");
        }
    }

    public static class SpacedId extends Halves {
        @Override
        public String id() {
            return "My Mesh";
        }
    }

    public static class ThrowingOptions extends Halves {
        @Override
        public List<Option<?>> options() {
            return List.of(Option.integer("cells", "", 1, 4).orElse(5));
        }
    }

    public static class OptionNamedUse extends Halves {
        @Override
        public List<Option<?>> options() {
            return List.of(Option.flag("use", ""));
        }
    }

    public static class OptionNamedSize extends Halves {
        @Override
        public List<Option<?>> options() {
            return List.of(Option.positive("size", ""));
        }
    }

    public static class OptionTwice extends Halves {
        @Override
        public List<Option<?>> options() {
            return List.of(Option.flag("fine", ""), Option.flag("fine", ""));
        }
    }

    public static class ThrowingActivator implements BundleActivator {
        @Override
        public void start(BundleContext context) {
            throw new IllegalStateException("no graphics card");
        }

        @Override
        public void stop(BundleContext context) {}
    }
}

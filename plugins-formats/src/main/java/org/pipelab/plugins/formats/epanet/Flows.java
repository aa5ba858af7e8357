package org.pipelab.plugins.formats.epanet;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pipelab.input.Origin;
import org.pipelab.model.Hydraulics;
import org.pipelab.model.Period;

/** EPANET's periods, cut where a source's pattern moves on, and each read from the file when it is asked for. */
final class Flows implements Hydraulics {
    /** EPANET's own tolerance for a flow. What seeps through its closed links is less. */
    static final double TRICKLE = 1e-4 * Units.CUBIC_FOOT;

    /** A set point is held by flushing its vertex with this multiple of the water that passes. */
    private static final double FLUSH = 1e6;

    /** A snapshot's flows hold for a year. */
    private static final long SNAPSHOT_HORIZON = 365 * 86400;

    private final Model model;
    private final HydFile hyd;
    private final Survey survey;
    private final List<Source> sources;
    private final List<Outlet> outlets;
    private final int[] connections;
    private final double[] hydStarts;
    private final double[] starts;

    Flows(Model model, HydFile hyd, Survey survey, List<Source> sources, List<Outlet> outlets) {
        this.model = model;
        this.hyd = hyd;
        this.survey = survey;
        this.sources = sources;
        this.outlets = outlets;
        connections = IntStream.range(0, model.links.size())
                .filter(link -> !model.links.get(link).section().equals("PIPES"))
                .toArray();
        hydStarts = IntStream.range(0, hyd.periods()).mapToDouble(hyd::start).toArray();
        DoubleStream changes = sources.stream()
                .filter(source -> source.type() != Source.Type.CONCEN || model.isTank(source.node()))
                .flatMapToDouble(source ->
                        Arrays.stream(source.signal(model.times, horizon()).jumps()));
        starts = DoubleStream.concat(Arrays.stream(hydStarts), changes)
                .distinct()
                .sorted()
                .toArray();
    }

    long horizon() {
        return hyd.duration() > 0 ? hyd.duration() : SNAPSHOT_HORIZON;
    }

    @Override
    public int periodCount() {
        return starts.length;
    }

    @Override
    public double start(int period) {
        return starts[period];
    }

    @Override
    public Period period(int period) {
        return new Loaded(period);
    }

    /** All the water that leaves a source's node in a period, or 0 if that is too little for the source to act. */
    double treated(Source source, int period) {
        double outflow = survey.outflow(source, hydPeriod(period));
        return outflow > Source.STAGNANT ? outflow : 0;
    }

    /** Whether a source that acts changes inside one of EPANET's periods, as any PATTERN START above 0 can cause. */
    boolean changesWithinAPeriod(Source source) {
        boolean needsSupply = source.type() == Source.Type.CONCEN && source.node() < model.junctions;
        return hyd.duration() > 0
                && (!needsSupply || survey.isSupplied(source.node()))
                && Arrays.stream(source.signal(model.times, horizon()).jumps()).anyMatch(time -> {
                    int period = hydPeriodAt(time);
                    return hydStarts[period] != time && survey.outflow(source, period) > Source.STAGNANT;
                });
    }

    private int hydPeriod(int period) {
        return hydPeriodAt(starts[period]);
    }

    private int hydPeriodAt(double time) {
        int found = Arrays.binarySearch(hydStarts, time);
        return found >= 0 ? found : -found - 2;
    }

    /**
     * The links' flows without the trickles that come from nowhere or lead nowhere. They are what seeps through closed
     * links in EPANET's equations, and would keep the water beside those fresh.
     */
    private double[] withoutSeepage(HydFile.Solution solution) {
        double[] flows = new double[model.links.size()];
        int[] feeds = new int[model.nodes.size()];
        int[] drains = new int[feeds.length];
        for (int node = 0; node < feeds.length; node++) {
            feeds[node] = node >= model.junctions || solution.demand(node) < 0 ? 1 : 0;
            drains[node] = node >= model.junctions || solution.demand(node) > 0 ? 1 : 0;
        }
        for (int link = 0; link < flows.length; link++) {
            flows[link] = solution.flow(link);
            if (flows[link] != 0) {
                drains[upstream(link, flows)]++;
                feeds[downstream(link, flows)]++;
            }
        }
        int[] trickles = IntStream.range(0, flows.length)
                .filter(link -> flows[link] != 0 && Math.abs(flows[link]) < TRICKLE)
                .toArray();
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int link : trickles) {
                if (flows[link] != 0 && (feeds[upstream(link, flows)] == 0 || drains[downstream(link, flows)] == 0)) {
                    drains[upstream(link, flows)]--;
                    feeds[downstream(link, flows)]--;
                    flows[link] = 0;
                    changed = true;
                }
            }
        }
        return flows;
    }

    private int upstream(int link, double[] flows) {
        return flows[link] > 0 ? model.from[link] : model.to[link];
    }

    private int downstream(int link, double[] flows) {
        return flows[link] > 0 ? model.to[link] : model.from[link];
    }

    /** One period in memory. */
    private final class Loaded implements Period {
        private final int period;
        private final double[] flows;
        private final double[] supplied = new double[model.nodes.size() + outlets.size()];
        private final double[] volumeRates = new double[supplied.length];
        private final double[] injections = new double[supplied.length];

        Loaded(int period) {
            this.period = period;
            int record = hydPeriod(period);
            HydFile.Solution solution = hyd.solution(record);
            flows = withoutSeepage(solution);
            for (int node = 0; node < model.junctions; node++) {
                supplied[node] = Math.max(0, -solution.demand(node));
            }
            for (int tank = 0; tank < model.tanks.size(); tank++) {
                volumeRates[model.tanks.get(tank).node()] = survey.volumeRate(record, tank);
            }
            if (!sources.isEmpty()) {
                addSources();
            }
        }

        private void addSources() {
            double[] arriving = supplied.clone();
            for (int link = 0; link < flows.length; link++) {
                arriving[downstream(link, flows)] += Math.abs(flows[link]);
            }
            for (Source source : sources) {
                if (source.node() < model.junctions && source.type() != Source.Type.CONCEN) {
                    treat(source, source.node(), arriving[source.node()]);
                }
            }
            for (Outlet outlet : outlets) {
                treat(outlet.source(), outlet.vertex(), Math.max(0, outlet.flow(flows)));
            }
        }

        private void treat(Source source, int vertex, double passing) {
            double strength = source.at(model.times, starts[period]);
            double total = treated(source, period);
            if (strength == 0 || total == 0) {
                return;
            }
            switch (source.type()) {
                case CONCEN, FLOWPACED -> injections[vertex] = strength * passing;
                case MASS -> injections[vertex] = strength * passing / total;
                case SETPOINT -> supplied[vertex] = FLUSH * passing;
            }
        }

        @Override
        public double flow(int pipe) {
            return flows[model.pipes.get(pipe).link()];
        }

        @Override
        public double linkFlow(int link) {
            return link < connections.length
                    ? flows[connections[link]]
                    : outlets.get(link - connections.length).flow(flows);
        }

        /** A reservoir's is left to the balance, in case the study gives it a supply in place of its value. */
        @Override
        public OptionalDouble suppliedFlow(int vertex) {
            return vertex < model.nodes.size() && model.isReservoir(vertex)
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(supplied[vertex]);
        }

        @Override
        public double volumeRate(int vertex) {
            return volumeRates[vertex];
        }

        @Override
        public double injection(int vertex) {
            return injections[vertex];
        }

        @Override
        public Origin origin() {
            return hyd.origin();
        }
    }
}

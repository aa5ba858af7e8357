package org.pipelab.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A signal given at points in time. */
final class TableSignal implements Signal {
    private final double[] times;
    private final double[] values;
    private final boolean linear;

    TableSignal(double[] times, double[] values, boolean linear) {
        if (times.length == 0 || times.length != values.length) {
            throw new IllegalArgumentException("a table needs one value for each of its times, and one time at least");
        }
        for (int row = 1; row < times.length; row++) {
            if (!(times[row] > times[row - 1])) {
                throw new IllegalArgumentException("the times of a table must ascend");
            }
        }
        this.times = times.clone();
        this.values = values.clone();
        this.linear = linear;
    }

    @Override
    public double at(double time) {
        int found = Arrays.binarySearch(times, time);
        int row = found >= 0 ? found : -found - 2;
        if (row < 0) {
            return values[0];
        }
        if (!linear || row == times.length - 1) {
            return values[row];
        }
        return values[row] + (time - times[row]) / (times[row + 1] - times[row]) * (values[row + 1] - values[row]);
    }

    @Override
    public double[] jumps() {
        return IntStream.range(1, times.length)
                .filter(row -> !linear && values[row] != values[row - 1])
                .mapToDouble(row -> times[row])
                .toArray();
    }

    @Override
    public double[] breaks() {
        return linear ? times.clone() : jumps();
    }
}

package org.pipelab.model;

/** A place in a network: a vertex, or a point of a pipe. */
public final class Location {
    private final boolean vertex;
    private final int index;
    private final double x;

    private Location(boolean vertex, int index, double x) {
        this.vertex = vertex;
        this.index = index;
        this.x = x;
    }

    public static Location atVertex(int vertex) {
        return new Location(true, vertex, 0);
    }

    public static Location inPipe(int pipe, double x) {
        return new Location(false, pipe, x);
    }

    public boolean isVertex() {
        return vertex;
    }

    /** The number of the vertex or of the pipe. */
    public int index() {
        return index;
    }

    /** The distance from the pipe's {@code from} vertex. */
    public double x() {
        return x;
    }
}

package org.pipelab.model;

/** An end of a pipe or a cell. The coordinate x runs from the pipe's {@code from} vertex, on the left. */
public enum End {
    LEFT,
    RIGHT;

    /** The outward normal n: −1 on the left, +1 on the right. */
    public int normal() {
        return this == LEFT ? -1 : 1;
    }

    /** 0 on the left, 1 on the right: the end's position as a fraction of the length, and its place in a pair. */
    public int index() {
        return this == LEFT ? 0 : 1;
    }

    public End opposite() {
        return this == LEFT ? RIGHT : LEFT;
    }
}

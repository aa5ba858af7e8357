package org.pipelab.model;

import org.pipelab.input.Origin;

/** A connection without volume, such as a pump or a valve. It passes its upstream vertex's value on. */
public final class Link {
    private final String id;
    private final String from;
    private final String to;
    private final Origin origin;

    private Link(String id, String from, String to, Origin origin) {
        this.id = id;
        this.from = from;
        this.to = to;
        this.origin = origin;
    }

    public static Link of(String id, String from, String to, Origin origin) {
        return new Link(id, from, to, origin);
    }

    public String id() {
        return id;
    }

    public String from() {
        return from;
    }

    public String to() {
        return to;
    }

    public Origin origin() {
        return origin;
    }
}

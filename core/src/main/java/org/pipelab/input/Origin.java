package org.pipelab.input;

import java.nio.file.Path;

/** A place in the user's input: a file with a line, a command-line flag, or nowhere for input built in code. */
public final class Origin {
    /** For input that a program builds. */
    public static final Origin NONE = new Origin("", 0);

    private final String source;
    private final int line;

    private Origin(String source, int line) {
        this.source = source;
        this.line = line;
    }

    /** A line of a file, counted from 1. */
    public static Origin of(Path file, int line) {
        return new Origin(file.toString(), line);
    }

    /** A file as a whole. */
    public static Origin of(Path file) {
        return of(file, 0);
    }

    /** A source that is no file, such as {@code --set problem.end=3}. */
    public static Origin named(String source) {
        return new Origin(source, 0);
    }

    /** {@code file:line}, or as much of it as is known. */
    @Override
    public String toString() {
        return line > 0 ? source + ":" + line : source;
    }
}

package org.pipelab.internal.study;

import java.util.Optional;
import java.util.function.Function;
import org.pipelab.format.PipeDraft;
import org.pipelab.input.InputException;
import org.pipelab.input.Origin;

/** A pipe as the study or a network file gives it. */
record PipeEntry(String id, String from, String to, Origin origin, Function<String, Optional<Given>> values) {
    static PipeEntry of(Node node) {
        Node pipe = node.movedTo("pipe", node.origin()).as(Section.PIPE);
        return new PipeEntry(
                pipe.get("id").name(),
                pipe.get("from").name(),
                pipe.get("to").name(),
                pipe.origin(),
                key -> pipe.find(key).map(Given::of));
    }

    static PipeEntry of(PipeDraft draft) {
        return new PipeEntry(
                draft.id(),
                draft.from(),
                draft.to(),
                draft.origin(),
                key -> draft.get(key).map(quantity -> new Given(key, quantity, draft.origin())));
    }

    Optional<Given> find(String key) {
        return values.apply(key);
    }

    InputException fault(String cause) {
        return new InputException(origin, "pipe '" + id + "' " + cause);
    }
}

package org.pipelab.plugin;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pipelab.input.InputException;
import org.pipelab.input.Wording;

/** The checked values of one plugin's options, with the defaults filled in. Immutable. */
public final class Options {
    private final Map<String, Object> values;

    private Options(Map<String, Object> values) {
        this.values = Collections.unmodifiableMap(values);
    }

    /**
     * Checks values against the plugin's declaration.
     *
     * @throws org.pipelab.input.InputException for an unknown key, a bad value or a missing required option
     */
    public static Options of(Plugin plugin, Map<String, ?> given) {
        List<String> names = plugin.options().stream().map(Option::name).toList();
        for (String name : given.keySet()) {
            if (!names.contains(name)) {
                throw new InputException(Wording.unknown("option of " + plugin.id(), name, names));
            }
        }
        Map<String, Object> values = new LinkedHashMap<>();
        for (Option<?> option : plugin.options()) {
            Object value = given.get(option.name());
            if (value != null) {
                values.put(option.name(), option.accept(value));
            } else if (option.isRequired()) {
                throw new InputException(plugin.id() + " needs '" + option.name() + "': " + option.summary());
            } else {
                option.defaultValue().ifPresent(fallback -> values.put(option.name(), fallback));
            }
        }
        return new Options(values);
    }

    /** The value of an option that is required or has a default. */
    public <T> T get(Option<T> option) {
        return find(option)
                .orElseThrow(() -> new IllegalArgumentException(
                        "the option '" + option.name() + "' has no value: is it listed in options()?"));
    }

    public <T> Optional<T> find(Option<T> option) {
        return Optional.ofNullable(values.get(option.name())).map(option::accept);
    }

    /** All values, in the order of the declaration. */
    public Map<String, Object> asMap() {
        return values;
    }
}

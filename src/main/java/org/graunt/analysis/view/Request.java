package org.graunt.analysis.view;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.graunt.analysis.CommandOutput;
import org.graunt.analysis.Results;
import org.graunt.analysis.option.Option;
import org.graunt.analysis.option.SavedOptions;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.TextTable;
import org.graunt.table.labels.Spelling;

/**
 * A view as a command or a program asks for it.
 *
 * @param given the options that replace those which the study has saved, and the picks
 */
public record Request(ViewSet set, View view, Map<Option, String> given) {
    /** The same with one more option, whose text is refused if the option cannot hold it. A pick is checked by the view. */
    public Request with(Option option, String text) {
        Map<Option, String> all = new LinkedHashMap<>(given);
        all.put(option, option.isSaved() ? option.checked(text, Notation.POINT) : text);
        return new Request(set, view, all);
    }

    /** The same for an option that is named by its flag or by its key, as in {@code infant-rule} or {@code group: South}. */
    public Request with(String name, String text) {
        for (Option option : set.options()) {
            if (option.nameIn(name).isPresent()) {
                return with(option.named(option.nameIn(name).get()), text);
            }
            if (!option.isNamed()
                    && (TextTable.isSameKey(name, option.flag()) || TextTable.isSameKey(name, option.key()))) {
                return with(option, text);
            }
        }
        throw new DataException(
                "The view " + set.keyOf(view),
                "it has no option \"" + name + "\".",
                Spelling.advice(
                        name,
                        set.options().stream()
                                .map(option -> option.flag() + (option.isNamed() ? ": NAME" : ""))
                                .toList()));
    }

    /** What the command writes. Named options that are given take the place of all those of their kind that were saved. */
    public CommandOutput output(Results results) {
        SavedOptions options = results.options();
        for (Option kind : set.options()) {
            if (given.keySet().stream()
                    .anyMatch(option -> kind.nameIn(option.key()).isPresent())) {
                options = options.without(kind);
            }
        }
        Focus focus = new Focus(view, set.presets(), Set.of());
        for (Map.Entry<Option, String> one : given.entrySet()) {
            if (one.getKey().isSaved()) {
                options = options.with(one.getKey(), one.getValue());
            } else {
                focus = focus.with(one.getKey(), one.getValue());
            }
        }
        return focus.output(results.with(options), true);
    }
}

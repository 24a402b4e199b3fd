package org.graunt.analysis.view;

import java.util.List;
import java.util.Map;
import org.graunt.analysis.option.Option;

/**
 * The views that one command writes, with the default first.
 *
 * @param name that of the command, or such as {@code pathways/forward} for a command within another
 * @param examples what follows the name in each example of the help
 * @param presets the picks that the command makes unless it is given others
 */
public record ViewSet(
        String name, String description, List<String> examples, List<View> views, Map<Option, String> presets) {
    public ViewSet(String name, String description, List<String> examples, List<View> views) {
        this(name, description, examples, views, Map.of());
    }

    /** Those of all its views. */
    public List<Option> options() {
        return views.stream()
                .flatMap(view -> view.allOptions().stream())
                .distinct()
                .toList();
    }

    /** A view's key in the API, such as {@code project/fan}. */
    public String keyOf(View view) {
        return views.size() == 1 ? name : name + "/" + view.key();
    }
}

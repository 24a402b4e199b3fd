package org.graunt.analysis.view;

import java.util.List;
import java.util.function.Function;
import org.graunt.analysis.Inputs;

/**
 * A page of the window, with the commands whose views it shows.
 *
 * @param manual its page in the manual
 * @param isTool whether the side bar lists it among the tools
 * @param opening the view that suits a study best
 */
public record Subject(String title, String manual, boolean isTool, List<ViewSet> sets, Function<Inputs, View> opening) {
    /** An analysis that opens on its first view. */
    public Subject(String title, String manual, ViewSet set) {
        this(title, manual, false, List.of(set), unused -> set.views().get(0));
    }

    public List<View> views() {
        return sets.stream().flatMap(set -> set.views().stream()).toList();
    }
}

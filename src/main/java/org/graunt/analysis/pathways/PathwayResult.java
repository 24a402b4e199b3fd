package org.graunt.analysis.pathways;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.graunt.study.Result;
import org.graunt.table.FigureTable;

/**
 * What an analysis of pathways gives.
 *
 * @param views ways of looking at the result, of which there is at least one
 * @param matrix the derived coefficients, as figures that open as a study
 */
public record PathwayResult(Result result, List<View> views, Optional<Supplier<FigureTable>> matrix) {
    /** A table with its chart, made when it is wanted. */
    public record View(String name, Supplier<Sketch> sketch) {}

    /** The view with this name, or else the first. */
    public View view(String name) {
        return views.stream()
                .filter(view -> view.name().equals(name))
                .findFirst()
                .orElse(views.get(0));
    }
}

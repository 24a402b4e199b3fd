package org.graunt.analysis.pathways;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.graunt.analysis.CommandOutput;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.Pick;
import org.graunt.analysis.view.Question;
import org.graunt.markov.paths.StateGroups;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.FigureWriter;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.jspecify.annotations.Nullable;

/**
 * What an analysis of pathways works out. The analysis adds the rows that its command writes, which are labelled by
 * states, and the sketches that its view offers. It then calls {@link #finish}.
 */
final class PathwayResult {
    /** The column for distinctions within an item. */
    static final String MEASURE = "measure";

    private final PathwayInputs inputs;
    private final FigureWriter table;
    private final List<String> classifications;
    private final List<String> seconds;
    private final Map<String, String> extras = new HashMap<>();
    private final Map<String, Supplier<Sketch>> sketches = new LinkedHashMap<>();
    private Optional<Supplier<FigureTable>> matrix = Optional.empty();
    private @Nullable CommandOutput output;

    /**
     * Starts a result.
     *
     * @param prefix that of the columns of a second state, such as {@code to_}, or blank for none
     * @param further other columns. One that has the name of a classification gets an underscore
     */
    PathwayResult(PathwayInputs inputs, List<String> classifications, String prefix, String... further) {
        this.inputs = inputs;
        this.classifications = classifications;
        seconds = prefix.isEmpty()
                ? List.of()
                : classifications.stream().map(name -> prefix + name).toList();
        table = new FigureWriter(List.of(further).contains(Columns.TIME) ? Columns.TIME : "");
        table.columns(classifications).columns(seconds);
        for (String wanted : further) {
            String name = wanted;
            while (classifications.contains(name)) {
                name += "_";
            }
            extras.put(wanted, name);
            table.columns(List.of(name));
        }
        table.columns(List.of(Columns.VALUE));
    }

    /** Adds a row, which the other methods then describe further. Its labels may be none. */
    PathwayResult add(Item item, List<String> labels, double value) {
        table.add(item, value).with(classifications, labels);
        return this;
    }

    /** Adds a row that has no labels. */
    void statistic(String measure, double value) {
        add(Item.STATISTIC, List.of(), value).with(MEASURE, measure);
    }

    /** Gives the row its second state. */
    PathwayResult and(List<String> labels) {
        table.with(seconds, labels);
        return this;
    }

    /** Gives the row one label, such as Total, for the whole of its second state. */
    PathwayResult and(String label) {
        return and(Collections.nCopies(seconds.size(), label));
    }

    PathwayResult with(String column, String text) {
        table.with(extras.getOrDefault(column, column), text);
        return this;
    }

    void sd(double error) {
        table.with(Columns.SD, error);
    }

    /** Adds the numbers that are not 0 for each group, and their total. */
    void addByGroup(Item item, List<String> labels, StateGroups groups, IntToDoubleFunction values) {
        double total = 0;
        for (int group = 0; group < groups.count(); group++) {
            double value = values.applyAsDouble(group);
            total += value;
            if (value != 0 && !groups.isWhole(group)) {
                add(item, labels, value).and(groups.labels(group));
            }
        }
        add(item, labels, total).and(Columns.TOTAL);
    }

    /** Offers a sketch under its title. */
    void show(Sketch sketch) {
        show(sketch.title(), sketch);
    }

    void show(String name, Sketch sketch) {
        sketches.putIfAbsent(name, () -> sketch);
    }

    /** Offers a sketch that takes work, and so is made only when it is picked. */
    void showLater(String name, Supplier<Sketch> sketch) {
        sketches.putIfAbsent(name, sketch);
    }

    /** Offers the coefficients that the analysis derives, as figures that open as a study. */
    void derive(Supplier<FigureTable> coefficients) {
        matrix = Optional.of(coefficients);
    }

    PathwayResult finish(String summary) {
        output = new CommandOutput(table.build(), summary, inputs.warnings());
        return this;
    }

    CommandOutput output() {
        return Objects.requireNonNull(output);
    }

    Optional<Supplier<FigureTable>> matrix() {
        return matrix;
    }

    /** The picked sketch, as a table and a chart. */
    Exhibit exhibit(Question asked) {
        String name = asked.pick(Pick.TABLE, List.copyOf(sketches.keySet()));
        Sketch sketch = Objects.requireNonNull(sketches.get(name)).get();
        return new Exhibit(
                output().summary(),
                List.of(sketch.tabulation()),
                List.of(new SketchDrawings(sketch).drawing()),
                output().problems());
    }

    /** A number for a sentence. */
    static String words(double value) {
        return Notation.POINT.format(value, Math.abs(value) < 1000 ? 3 : 1 + (int) Math.log10(Math.abs(value)));
    }
}

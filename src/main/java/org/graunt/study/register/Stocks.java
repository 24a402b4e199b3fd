package org.graunt.study.register;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.graunt.numeric.Indexes;
import org.graunt.study.KnowledgeReader;
import org.graunt.study.Study;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Time;
import org.graunt.table.labels.KnownLabels;

/** The population rows of a study: how they are classified, and how a register's sums are put among them. */
public record Stocks(Study study) {
    /** The source of the rows that come from a register. */
    public static final String SOURCE = "register";

    /** Those in which any population has a label. */
    public List<String> classifications() {
        FigureTable figures = study.rawFigures();
        int[] rows = figures.rowsOf(Item.POPULATION);
        return figures.classifications().stream()
                .filter(name -> rows.length == 0
                        || IntStream.of(rows)
                                .anyMatch(row -> !figures.text(name).isBlank(row)))
                .toList();
    }

    /** The latest date of a population. */
    public Optional<Time> latest() {
        return IntStream.of(study.rawFigures().rowsOf(Item.POPULATION))
                .mapToObj(this::time)
                .flatMap(Optional::stream)
                .max(Time::compareTo);
    }

    /** The finest age groups at a time, or at the latest time if there are no populations then. */
    List<AgeGroup> ages(Optional<Time> when) {
        List<Integer> rows = when.map(this::rowsAt)
                .filter(found -> !found.isEmpty())
                .or(() -> latest().map(this::rowsAt))
                .orElse(List.of());
        List<AgeGroup> all = rows.stream()
                .flatMap(row ->
                        AgeGroup.parse(study.rawFigures().text(Columns.AGE).get(row)).stream())
                .distinct()
                .sorted()
                .toList();
        return all.stream()
                .filter(group -> all.stream().noneMatch(other -> !other.equals(group) && group.contains(other)))
                .toList();
    }

    /**
     * The study's figures with a tabulation among them. A cell's sum takes the place of an earlier one from a register, or
     * of an unknown value. Beside a figure from elsewhere it is a second source, so nothing that was typed is lost.
     */
    public FigureTable with(FigureTable tabulated) {
        FigureTable figures = study.rawFigures();
        List<String> classifications = figures.size() == 0 ? tabulated.classifications() : classifications();
        for (String name : tabulated.classifications()) {
            if (!classifications.contains(name)) {
                throw new DataException(
                        "The account",
                        "its populations are not classified by " + name + ".",
                        "Tabulate by " + (classifications.isEmpty() ? "nothing" : String.join(", ", classifications))
                                + ".");
            }
        }
        if (tabulated.size() == 0) {
            return figures;
        }
        Time when = Time.parse(tabulated.text(Columns.TIME).get(0))
                .orElseThrow(
                        () -> new DataException("The stocks", "they have no date.", "Give the time of the register."));
        FigureTable.Builder table = figures.toBuilder();
        Map<List<String>, Integer> places = new HashMap<>();
        for (int row : rowsAt(when)) {
            List<String> cell = cell(figures, row, classifications);
            if (figures.text(Columns.SOURCE).get(row).equals(SOURCE)) {
                places.put(cell, row);
                if (sameShape(cell, cell(tabulated, 0, classifications))) {
                    table.set(row, Columns.VALUE, 0);
                }
            } else if (figures.number(Columns.VALUE).isBlank(row)) {
                places.putIfAbsent(cell, row);
            }
        }
        double unit = new KnowledgeReader(study).unitSize();
        List<UnaryOperator<String>> spellings =
                classifications.stream().map(name -> spelling(tabulated, name)).toList();
        for (int sum = 0; sum < tabulated.size(); sum++) {
            List<String> written = cell(tabulated, sum, classifications);
            List<String> cell =
                    Indexes.list(written.size(), c -> spellings.get(c).apply(written.get(c)));
            Integer row = places.get(cell);
            if (row == null) {
                row = table.addRow(Item.POPULATION);
                table.set(row, Columns.TIME, when.toString());
                for (int c = 0; c < cell.size(); c++) {
                    table.set(row, classifications.get(c), cell.get(c));
                }
            }
            table.set(row, Columns.VALUE, tabulated.number(Columns.VALUE).get(sum) / unit);
            table.set(row, Columns.SOURCE, SOURCE);
        }
        return table.build();
    }

    /** Spells a register's labels as the study does. Two spellings within the register stay apart, so that neither is lost. */
    private UnaryOperator<String> spelling(FigureTable tabulated, String name) {
        FigureTable figures = study.rawFigures();
        KnownLabels own = new KnownLabels(name, Indexes.list(figures.size(), figures.text(name)::get));
        KnownLabels given = new KnownLabels(name, tabulated.text(name).dictionary());
        return label -> !name.equals(Columns.AGE)
                        && !Columns.isTotal(label)
                        && given.spellings(label).size() == 1
                ? own.find(label).orElse(label)
                : label;
    }

    /** Whether two cells are totals over the same classifications. */
    private static boolean sameShape(List<String> one, List<String> other) {
        return IntStream.range(0, one.size())
                .allMatch(c -> Columns.isTotal(one.get(c)) == Columns.isTotal(other.get(c)));
    }

    private static List<String> cell(FigureTable table, int row, List<String> classifications) {
        List<String> labels = new ArrayList<>();
        for (String name : classifications) {
            String label = table.text(name).get(row).strip();
            if (!table.has(name) || Columns.isTotal(label)) {
                labels.add(Columns.TOTAL);
            } else {
                labels.add(
                        name.equals(Columns.AGE)
                                ? AgeGroup.parse(label).map(AgeGroup::label).orElse(label)
                                : label);
            }
        }
        return labels;
    }

    private List<Integer> rowsAt(Time when) {
        return IntStream.of(study.rawFigures().rowsOf(Item.POPULATION))
                .filter(row -> time(row).equals(Optional.of(when)))
                .boxed()
                .toList();
    }

    private Optional<Time> time(int row) {
        return Time.parse(study.rawFigures().text(Columns.TIME).get(row));
    }
}

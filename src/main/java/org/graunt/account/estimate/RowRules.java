package org.graunt.account.estimate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.ProblemList;
import org.graunt.table.TextColumn;
import org.graunt.table.TextTable;
import org.graunt.table.labels.KnownLabels;
import org.graunt.table.labels.Spelling;

/** A table whose rows each speak of the figures of a source, of an item, or of both. */
public final class RowRules {
    private final String name;
    private final TextTable table;
    private final ProblemList problems;
    private final TextColumn sources;
    private final List<Scope> scopes = new ArrayList<>();

    /**
     * The figures of which one row of the table speaks.
     *
     * @param source blank for every source
     */
    public record Scope(int rule, String source, Optional<Item> item) {
        /** Such as "deaths from the register". */
        public String words() {
            return item.map(Item::words).orElse("figures") + (source.isEmpty() ? "" : " from " + source);
        }

        private int generality() {
            return (source.isEmpty() ? 2 : 0) + (item.isEmpty() ? 1 : 0);
        }
    }

    public RowRules(String name, TextTable table, FigureTable figures, ProblemList problems) {
        this.name = name;
        this.table = table;
        this.problems = problems;
        sources = figures.text(Columns.SOURCE);
        KnownLabels known = new KnownLabels(
                Columns.SOURCE,
                IntStream.range(0, table.size() == 0 ? 0 : figures.size())
                        .mapToObj(sources::get)
                        .distinct()
                        .toList());
        for (int rule = 0; rule < table.size(); rule++) {
            String written = table.get(rule, Columns.SOURCE);
            Optional<String> found = written.isEmpty() ? Optional.of("") : known.find(written);
            String source = found.orElse(written);
            String item = table.get(rule, Columns.ITEM);
            Scope scope = new Scope(rule, source, Item.parse(item).filter(Item::isAccounted));
            if (!item.isEmpty() && scope.item().isEmpty()) {
                fault(
                        rule,
                        "\"" + item + "\" is not a stock or a flow.",
                        "Name an item such as deaths, or leave it blank for all.");
            } else if (found.isEmpty()) {
                fault(
                        rule,
                        "no figure has the source \"" + source + "\".",
                        Spelling.advice(source, known.all()) + " A blank stands for all.");
            } else if (scopes.stream()
                    .anyMatch(other ->
                            other.source().equals(source) && other.item().equals(scope.item()))) {
                fault(rule, "an earlier row already speaks of " + scope.words() + ".", "Keep one of the two.");
            } else {
                scopes.add(scope);
            }
        }
        scopes.sort(Comparator.comparingInt(Scope::generality));
    }

    /** The scopes of the rows that fill in a column, the most particular first. */
    public List<Scope> filling(String column) {
        return scopes.stream().filter(scope -> !text(scope, column).isEmpty()).toList();
    }

    public boolean covers(Scope scope, int row, Item item) {
        return (scope.source().isEmpty() || scope.source().equals(sources.get(row)))
                && scope.item().orElse(item) == item;
    }

    String text(Scope scope, String column) {
        return table.get(scope.rule(), column);
    }

    /** A number or a percentage, or NaN with an error if it is neither or is below the least. */
    public double number(Scope scope, String column, double least, String example) {
        double number = Notation.POINT.parseShare(text(scope, column)).orElse(Double.NaN);
        if (!(number >= least)) {
            fault(
                    scope.rule(),
                    column.replace('_', ' ') + " cannot be \"" + text(scope, column) + "\".",
                    "Write it like " + example + ".");
        }
        return number;
    }

    void fault(int rule, String fault, String remedy) {
        problems.error("faults in " + name, TextTable.place(name, rule), fault, remedy);
    }
}

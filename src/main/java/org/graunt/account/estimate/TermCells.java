package org.graunt.account.estimate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.graunt.account.Account;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Classification;
import org.graunt.account.formula.Formula;
import org.graunt.account.formula.FormulaParser;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.TextColumn;
import org.graunt.table.labels.ChosenLabels;
import org.graunt.table.labels.LabelResolver;
import org.graunt.table.labels.LabelTerm;
import org.graunt.table.labels.Spelling;

/** The cells that a term such as {@code deaths[2015, North]} names. A classification that it leaves out is summed over. */
public final class TermCells {
    private static final String PLACE = "Formula";

    /** Whose label a filter tests. */
    enum Role {
        ORIGIN,
        DESTINATION,
        MOTHER
    }

    /** A column of labels. */
    record Axis(Role role, int dimension) {}

    /**
     * Allows some labels of an axis.
     *
     * @param named the label as it was written, or -1 for a range of ages that is no label, and for an exclusion
     */
    private record Test(Axis axis, int named, BitSet allowed, LabelTerm term) {}

    private final Cells cells;
    private final Formula.Term term;
    private final List<Test> tests = new ArrayList<>();
    private OptionalInt time = OptionalInt.empty();
    private Optional<Formula.Filter> source = Optional.empty();

    TermCells(Cells cells, Formula.Term term) {
        this.cells = cells;
        this.term = term;
        term.filters().forEach(this::add);
        requireWholeAges();
    }

    /**
     * The one row of the figures that a term names, which may be a total or one source among several.
     *
     * @throws DataException if it names none, or more than one
     */
    public static int onlyRow(Account account, FigureTable figures, String text) {
        Cells cells = account.cells();
        TermCells selection = new TermCells(cells, FormulaParser.term(text));
        TextColumn sources = figures.text(Columns.SOURCE);
        Optional<LabelTerm> source =
                selection.source.map(name -> LabelResolver.of(Map.of(Columns.SOURCE, sources.dictionary()))
                        .term(Columns.SOURCE, name.excluded() ? LabelTerm.IS_NOT : LabelTerm.IS, name.label(), PLACE));
        int[] rows = cells.accountedCells()
                .filter(selection::names)
                .flatMap(cell -> IntStream.of(cells.rows(cell)))
                .filter(row -> source.map(named -> named.holds().test(sources.get(row)))
                        .orElse(true))
                .toArray();
        if (rows.length != 1) {
            throw selection.fault(
                    rows.length == 0
                            ? "names no figure"
                            : "names " + rows.length + " figures, such as " + figures.describe(rows[0]) + " and "
                                    + figures.describe(rows[1]),
                    "Give the time and each label of one figure, and source=NAME if it has several.");
        }
        return rows[0];
    }

    /** The axis that a column such as {@code to_region} names. */
    static Optional<Axis> axis(Cells cells, String column) {
        String name = Columns.canonical(column);
        String classification = Columns.unqualified(name);
        Role role = name.equals(classification)
                ? Role.ORIGIN
                : name.equals(Columns.to(classification)) ? Role.DESTINATION : Role.MOTHER;
        return Spelling.among(classification, cells.classifications())
                .map(found -> new Axis(role, cells.classifications().indexOf(found)));
    }

    Item item() {
        return term.item();
    }

    OptionalInt time() {
        return time;
    }

    boolean namesSource() {
        return source.isPresent();
    }

    boolean tests(Axis axis) {
        return tests.stream().anyMatch(test -> test.axis().equals(axis));
    }

    /** Whether a state passes the tests of one role. */
    boolean allows(Role role, int state) {
        for (Test test : tests) {
            if (test.axis().role() == role
                    && !test.allowed().get(cells.states.get(state, test.axis().dimension()))) {
                return false;
            }
        }
        return true;
    }

    DataException fault(String fault, String remedy) {
        return new DataException(PLACE, term.text() + " " + fault + ".", remedy);
    }

    /** Whether a cell has the very labels that were written, and is a part in the classifications left out. */
    private boolean names(int cell) {
        boolean wantsSum = tests.stream()
                .anyMatch(test -> test.named() == Classification.TOTAL
                        || (test.named() >= 0
                                && cells.dimensions.get(test.axis().dimension()).isGroup(test.named())));
        return cells.item(cell) == item()
                && time.orElse(cells.time(cell)) == cells.time(cell)
                && cells.isTotal(cell) == wantsSum
                && tests.stream().allMatch(test -> label(cell, test.axis()) == test.named());
    }

    private void add(Formula.Filter filter) {
        if (Columns.canonical(filter.column()).equals(Columns.SOURCE)) {
            source = Optional.of(filter);
            return;
        }
        String relation = filter.excluded() ? LabelTerm.IS_NOT : LabelTerm.IS;
        LabelTerm found = filter.destination()
                ? cells.resolver().destination(filter.column(), relation, filter.label(), PLACE)
                : cells.resolver().term(filter.column(), relation, filter.label(), PLACE);
        Optional<Axis> axis = axis(cells, found.column());
        if (axis.isEmpty() && filter.excluded()) {
            throw fault("leaves a time out", "Name one time, or none for a constraint that holds at each.");
        }
        if (!filter.excluded()
                && (axis.isEmpty()
                        ? time.isPresent()
                        : tests.stream()
                                .anyMatch(test -> test.axis().equals(axis.get())
                                        && test.term().isAlternative()))) {
            throw fault("has two labels of one column", "Write one term for each, and add them with +.");
        }
        if (axis.isEmpty()) {
            time = OptionalInt.of(cells.timeline.find(found.label()));
            return;
        }
        Role role = axis.get().role();
        if ((role == Role.DESTINATION && !item().hasDestination())
                || (role == Role.MOTHER && item() != Item.BIRTHS && item() != Item.TOTAL_BIRTHS)) {
            throw fault(
                    "has a " + (role == Role.MOTHER ? "mother" : "destination") + ", which " + item().words() + " lack",
                    "Remove it.");
        }
        tests.add(test(axis.get(), found));
    }

    /** A total or a grouping takes in its members, since a term is a sum. */
    private Test test(Axis axis, LabelTerm found) {
        Classification classification = cells.dimensions.get(axis.dimension());
        int named = classification.find(found.label());
        BitSet allowed = new BitSet();
        found.named().forEach(label -> allowed.set(classification.find(label)));
        IntStream.range(0, classification.size())
                .filter(label -> named == Classification.TOTAL || (named >= 0 && classification.isWithin(label, named)))
                .forEach(allowed::set);
        if (!found.isAlternative()) {
            allowed.flip(0, classification.size());
        }
        return new Test(axis, found.isAlternative() ? named : -1, allowed, found);
    }

    /** Judges a range by the age groups of the term's own item, or of every item if the term is worked out from others. */
    private void requireWholeAges() {
        List<Test> ranges = tests.stream()
                .filter(test -> cells.dimensions.get(test.axis().dimension()).isAge())
                // A label with no others within it cannot take in a part of some ages.
                .filter(test -> !test.term().isAlternative()
                        || !test.term().named().equals(List.of(test.term().label())))
                .toList();
        for (Test range : ranges) {
            BitSet own = cells.detailOf(item()::equals);
            Classification ages = cells.dimensions.get(range.axis().dimension());
            BitSet judged = own.isEmpty() ? cells.detailOf(Item::isAccounted) : own;
            List<UnaryOperator<String>> rows = judged.stream()
                    .filter(cell -> time.orElse(cells.time(cell)) == cells.time(cell))
                    .mapToObj(cell -> List.of(cells.item(cell).ordinal(), cells.time(cell), label(cell, range.axis())))
                    .distinct()
                    .map(numbers -> Map.of(
                            Columns.ITEM,
                            numbers.get(0).toString(),
                            Columns.TIME,
                            numbers.get(1).toString(),
                            range.term().column(),
                            ages.label(numbers.get(2))))
                    .<UnaryOperator<String>>map(row -> column -> row.getOrDefault(column, ""))
                    .toList();
            cells.resolver().requireWholeAges(new ChosenLabels(List.of(range.term())), rows, PLACE);
        }
    }

    private int label(int cell, Axis axis) {
        int state = switch (axis.role()) {
            case ORIGIN -> cells.from(cell);
            case DESTINATION -> cells.to(cell);
            case MOTHER -> cells.mother(cell);
        };
        return cells.states.get(state, axis.dimension());
    }
}

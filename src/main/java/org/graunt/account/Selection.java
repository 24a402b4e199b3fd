package org.graunt.account;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.graunt.account.formula.Formula;
import org.graunt.account.formula.FormulaParser;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;

/** The cells that a term such as {@code deaths[2015, North]} names. A classification that it leaves out is summed over. */
public final class Selection {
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
     * @param named the label as it was written, or -1 for a range of ages that is no label
     */
    private record Test(Axis axis, int named, BitSet allowed) {}

    private final Cells cells;
    private final Formula.Term term;
    private final List<Test> tests = new ArrayList<>();
    private OptionalInt time = OptionalInt.empty();
    private Optional<String> source = Optional.empty();

    Selection(Cells cells, Formula.Term term) {
        this.cells = cells;
        this.term = term;
        term.filters().forEach(this::add);
    }

    /**
     * The one row of the figures that a term names, which may be a total or one source among several.
     *
     * @throws DataException if it names none, or more than one
     */
    public static int onlyRow(Account account, FigureTable figures, String text) {
        Cells cells = account.cells();
        Selection selection = new Selection(cells, FormulaParser.term(text));
        int[] rows = cells.accountedCells()
                .filter(selection::names)
                .flatMap(cell -> IntStream.of(cells.rows(cell)))
                .filter(row -> selection
                        .source
                        .map(figures.text(Columns.SOURCE).get(row)::equals)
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
        String classification = Columns.qualified(name).orElse(name);
        Role role = name.equals(classification)
                ? Role.ORIGIN
                : name.equals(Columns.to(classification)) ? Role.DESTINATION : Role.MOTHER;
        int dimension = cells.classifications().indexOf(classification);
        return dimension < 0 ? Optional.empty() : Optional.of(new Axis(role, dimension));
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
        return new DataException("Formula", term.text() + " " + fault + ".", remedy);
    }

    /** Whether a cell has the very labels that were written, and is a part in the classifications left out. */
    private boolean names(int cell) {
        int[] states = {cells.from(cell), cells.to(cell), cells.mother(cell)};
        boolean wantsSum = tests.stream()
                .anyMatch(test -> test.named() == Classification.TOTAL
                        || (test.named() >= 0
                                && cells.dimensions.get(test.axis().dimension()).isGroup(test.named())));
        return cells.item(cell) == item()
                && time.orElse(cells.time(cell)) == cells.time(cell)
                && cells.isTotal(cell) == wantsSum
                && tests.stream()
                        .allMatch(test -> cells.states.get(
                                        states[test.axis().role().ordinal()],
                                        test.axis().dimension())
                                == test.named());
    }

    private void add(Formula.Filter filter) {
        String column = Columns.canonical(filter.column());
        if (column.equals(Columns.SOURCE)) {
            source = Optional.of(filter.label());
            return;
        }
        int number = filter.destination() ? Timeline.NOT_A_TIME : cells.timeline.find(filter.label());
        List<Test> found = new ArrayList<>();
        if (column.isEmpty()) {
            IntStream.range(0, cells.dimensions.size())
                    .forEach(d -> test(
                                    new Axis(filter.destination() ? Role.DESTINATION : Role.ORIGIN, d), filter.label())
                            .ifPresent(found::add));
        } else if (!column.equals(Columns.TIME)) {
            Axis axis = axis(cells, column)
                    .orElseThrow(() -> fault(
                            "names a column, " + column + ", that the figures lack",
                            "Use time or one of " + cells.classifications() + "."));
            test(filter.destination() ? new Axis(Role.DESTINATION, axis.dimension()) : axis, filter.label())
                    .ifPresent(found::add);
        }
        boolean isTime = number > Timeline.UNDATED && (column.isEmpty() || column.equals(Columns.TIME));
        int meanings = found.size() + (isTime ? 1 : 0);
        if (meanings != 1) {
            throw meanings == 0
                    ? fault(
                            "has \"" + filter.label() + "\", which is "
                                    + (column.isEmpty() ? "neither a label nor a time" : "no " + column)
                                    + " of the figures",
                            "Write it as the figures do. A range of ages must be made of whole age groups.")
                    : fault(
                            "has \"" + filter.label() + "\", which is in more than one column",
                            "Say which, as in "
                                    + cells.dimensions
                                            .get(found.get(0).axis().dimension())
                                            .name() + "=" + filter.label() + ".");
        }
        if (isTime ? time.isPresent() : tests(found.get(0).axis())) {
            throw fault("has two labels of one column", "Write one term for each, and add them with +.");
        }
        if (isTime) {
            time = OptionalInt.of(number);
            return;
        }
        Role role = found.get(0).axis().role();
        if ((role == Role.DESTINATION && !item().hasDestination())
                || (role == Role.MOTHER && item() != Item.BIRTHS && item() != Item.TOTAL_BIRTHS)) {
            throw fault(
                    "has a " + (role == Role.MOTHER ? "mother" : "destination") + ", which " + item().words() + " lack",
                    "Remove it.");
        }
        tests.add(found.get(0));
    }

    private Optional<Test> test(Axis axis, String text) {
        Classification classification = cells.dimensions.get(axis.dimension());
        int named = Columns.isTotal(text) ? Classification.TOTAL : classification.find(text);
        BitSet allowed = new BitSet();
        IntStream labels = IntStream.range(0, classification.size());
        if (named >= 0) {
            labels.filter(label -> named == Classification.TOTAL || classification.isWithin(label, named))
                    .forEach(allowed::set);
            return Optional.of(new Test(axis, named, allowed));
        }
        Optional<AgeGroup> range = AgeGroup.parse(text).filter(unused -> classification.isAge());
        labels.filter(label -> !classification.isGroup(label)
                        && range.isPresent()
                        && classification
                                .age(label)
                                .filter(range.get()::overlaps)
                                .isPresent())
                .forEach(allowed::set);
        boolean whole = !allowed.isEmpty()
                && allowed.stream()
                        .allMatch(label -> range.orElseThrow()
                                .contains(classification.age(label).orElseThrow()));
        return whole ? Optional.of(new Test(axis, -1, allowed)) : Optional.empty();
    }
}

package org.graunt.account.prepare.draft;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.account.Account;
import org.graunt.account.cells.Conventions;
import org.graunt.account.cells.Lexis;
import org.graunt.account.estimate.Estimates;
import org.graunt.account.estimate.Knowledge;
import org.graunt.numeric.Indexes;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.TextTable;
import org.graunt.table.Time;
import org.graunt.table.Wording;
import org.graunt.table.labels.Spelling;
import org.jspecify.annotations.Nullable;

/** A figures table, with its groupings, while steps work on it. */
public final class Draft {
    private static final Set<String> REMARKS = Set.of(Columns.RATING, Columns.NOTE, Columns.CELL);

    public List<Figure> rows;
    public List<String> columns;
    public GroupingRows groupings;
    /** What the latest step has to say, beyond what it changed. */
    public final List<String> notes = new ArrayList<>();

    /** What is doubtful in the latest step, as its fault and its remedy. */
    public final Map<String, String> doubts = new LinkedHashMap<>();

    /** What {@link KeptTotals} has each figure carry, while a step adds figures up or shares them out. */
    public final Map<Figure, KeptTotals.Trial> trials = new HashMap<>();

    final Figure.Slots slots = new Figure.Slots();

    private final FigureTable input;
    private final TextTable steps;
    private final Conventions conventions;
    private final Supplier<Knowledge> knowing;
    private final Map<String, Optional<AgeGroup>> ages = new HashMap<>();
    private final Map<String, Optional<Time>> times = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();

    private final Map<String, Map<String, Optional<Lexis>>> bases = new HashMap<>();
    private final Map<AgeGroup, String> ageLabels = new HashMap<>();
    private final Map<Time, String> timeSpellings = new HashMap<>();
    private PreparationStep step = new PreparationStep(0, Map.of());
    private @Nullable Knowledge knowledge;

    /** The latest account, with the rows, columns and groupings that it was made from. */
    private @Nullable Account account;

    private List<Object> accountOf = List.of();

    public Draft(
            FigureTable input,
            TextTable groups,
            TextTable steps,
            Conventions conventions,
            Supplier<Knowledge> knowing) {
        this.input = input;
        this.steps = steps;
        this.conventions = conventions;
        this.knowing = knowing;
        groupings = new GroupingRows(groups);
        columns = new ArrayList<>(input.columns().stream()
                .filter(column -> !Columns.isResult(column))
                .toList());
        rows = Figure.of(input, columns, slots);
    }

    /** Whether a column says which figure a row is, rather than what is known of it. */
    public static boolean identifies(String column) {
        return !Columns.isNumeric(column) && !REMARKS.contains(column);
    }

    /** The labels that a classification has in origins, destinations and mothers. */
    public Set<String> present(String name) {
        Set<String> labels = new LinkedHashSet<>();
        columnsOf(name).forEach(column -> rows.forEach(row -> labels.add(row.text(column))));
        return labels;
    }

    /** Changes the labels in the groupings. Call it while the figures still have the old ones. */
    public void relabelGroupings(String name, UnaryOperator<String> label) {
        groupings.relabel(name, present(name), label);
    }

    /** Makes a step the current one, and clears the notes and doubts of the step before it. */
    public void begin(PreparationStep next) {
        step = next;
        notes.clear();
        doubts.clear();
    }

    public PreparationStep step() {
        return step;
    }

    /** Why the current step cannot be done. */
    public DataException fault(String fault, String remedy) {
        return step.fault(fault, remedy);
    }

    public void warn(String fault, String remedy) {
        doubts.put(fault, remedy);
    }

    public Figure blank() {
        return Figure.blank(slots);
    }

    /** Adds any of these columns that the draft lacks. A column of labels goes before the column of values. */
    public void need(String... wanted) {
        for (String column : wanted) {
            if (!columns.contains(column)) {
                int value = columns.indexOf(Columns.VALUE);
                columns.add(
                        identifies(column) && !column.equals(Columns.SOURCE) && value >= 0 ? value : columns.size(),
                        column);
            }
        }
    }

    public void dropIfBlank(String column) {
        if (columns.contains(column)
                && rows.stream().allMatch(row -> row.text(column).isEmpty())) {
            columns.remove(column);
        }
    }

    public List<String> classifications() {
        return columns.stream().filter(Columns::isClassification).toList();
    }

    /** The classification that the current step names. */
    public String classification() {
        return classification(step.required(PreparationStep.CLASSIFICATION));
    }

    public String classification(String name) {
        return Spelling.among(name, classifications())
                .orElseThrow(() -> step.fault(
                        "there is no classification called \"" + name + "\".",
                        Spelling.advice(name, classifications())));
    }

    /** The columns that hold a classification's labels: its own, the destination's and the mother's. */
    public List<String> columnsOf(String classification) {
        return Stream.of(classification, Columns.to(classification), Columns.mother(classification))
                .filter(columns::contains)
                .toList();
    }

    public Optional<AgeGroup> age(String label) {
        return ages.computeIfAbsent(label, AgeGroup::parse);
    }

    /** Whether a label is an age group that passes a test. */
    public boolean isAge(String label, Predicate<AgeGroup> test) {
        return age(label).filter(test).isPresent();
    }

    public Optional<Time> time(String text) {
        return times.computeIfAbsent(text, Time::parse);
    }

    public Optional<Time> time(Figure figure) {
        return time(figure.text(Columns.TIME));
    }

    /** The time of a figure that is known to have one. */
    public Time timeOf(Figure figure) {
        return time(figure).orElseThrow();
    }

    /** The dates that have a population. */
    public NavigableSet<Time> stockDates() {
        return rows.stream()
                .filter(row -> row.item() == Item.POPULATION)
                .flatMap(row -> time(row).stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** When a flow's age was taken, if it has an age and that is stated. */
    public Optional<Lexis> lexis(Figure figure) {
        if (!figure.isFlow() || age(figure.ageLabel()).isEmpty()) {
            return Optional.empty();
        }
        String basis = figure.text(Columns.AGE_BASIS);
        return bases.computeIfAbsent(basis, unused -> new HashMap<>())
                .computeIfAbsent(
                        figure.text(Columns.TRIANGLE),
                        triangle -> Lexis.parse(basis.isEmpty() ? conventions.ageBasis() : basis, triangle));
    }

    /** Whether two figures have the same age basis, or neither has one. */
    boolean isSameBasis(Figure one, Figure other) {
        return lexis(one).map(Lexis::basis).equals(lexis(other).map(Lexis::basis));
    }

    /** The usual label of an age group. */
    public String label(AgeGroup age) {
        return ageLabels.computeIfAbsent(age, AgeGroup::label);
    }

    /** The usual label of a time. */
    public String label(Time time) {
        return timeSpellings.computeIfAbsent(time, Time::toString);
    }

    /** The age that a figure is given by, if it has one. */
    public Optional<AgeGroup> age(Figure figure) {
        return age(figure.ageLabel());
    }

    /** The same for a figure that is known to have one. */
    public AgeGroup ageOf(Figure figure) {
        return age(figure).orElseThrow();
    }

    /** The age groups of the populations at each date, without those that hold others. */
    public NavigableMap<Time, NavigableSet<AgeGroup>> stockAges() {
        NavigableMap<Time, NavigableSet<AgeGroup>> found = new TreeMap<>();
        for (Figure row :
                where(row -> row.item() == Item.POPULATION && time(row).isPresent())) {
            age(row).ifPresent(found.computeIfAbsent(timeOf(row), unused -> new TreeSet<>())::add);
        }
        found.values().forEach(groups -> {
            List<AgeGroup> all = List.copyOf(groups);
            groups.removeIf(wide -> all.stream().anyMatch(age -> !age.equals(wide) && wide.contains(age)));
        });
        return found;
    }

    /** Whether the people of one label of a column are among those of another, or the two are the same. */
    public boolean holds(String column, String wide, String label) {
        String name = Columns.unqualified(column);
        return wide.equals(label)
                || Columns.isTotal(wide)
                || (wide.isEmpty() && column.equals(Columns.mother(name)))
                || (name.equals(Columns.AGE)
                        ? isAge(wide, group -> isAge(label, group::contains))
                        : groupings.holding(name, label).contains(wide));
    }

    /** Whether a label stands for a sum of others. */
    public boolean isSum(String classification, String label) {
        return Columns.isTotal(label) || groupings.isGroup(classification, label);
    }

    /** Tests whether any of a figure's labels is a sum. */
    public Predicate<Figure> sums() {
        List<String> labelled = labelColumns();
        List<String> names = labelled.stream().map(Columns::unqualified).toList();
        return figure -> {
            for (int c = 0; c < names.size(); c++) {
                if (isSum(names.get(c), figure.text(labelled.get(c)))) {
                    return true;
                }
            }
            return false;
        };
    }

    /** Whether a figure is a move that leads nowhere. */
    public boolean staysPut(Figure figure) {
        return (figure.item() == Item.MOVES || figure.item() == Item.NET_MOVES)
                && classifications().stream()
                        .allMatch(name -> !figure.crosses(name)
                                && (figure.item() == Item.NET_MOVES || !isSum(name, figure.text(name))));
    }

    /** A label in its one usual spelling. */
    public String spelt(String classification, String label) {
        if (Columns.isTotal(label)) {
            return Columns.TOTAL;
        }
        return classification.equals(Columns.AGE)
                ? spellings.computeIfAbsent(
                        label, text -> age(text).map(AgeGroup::label).orElse(text))
                : label;
    }

    /** A figure in words, for a message. */
    public String describe(Figure figure) {
        return table(List.of(figure)).describe(0);
    }

    /** The first of some figures in words, with the number of the others. */
    public String listed(Collection<Figure> figures) {
        return describe(figures.iterator().next())
                + (figures.size() == 1 ? "" : ", and " + Wording.count(figures.size() - 1L, "other"));
    }

    /** The figures that pass a test. */
    public List<Figure> where(Predicate<Figure> chosen) {
        return rows.stream().filter(chosen).toList();
    }

    /** Whether any figure passes a test. */
    public boolean has(Predicate<Figure> chosen) {
        return rows.stream().anyMatch(chosen);
    }

    /** The columns that hold the labels of classifications, with those of destinations and mothers. */
    public List<String> labelColumns() {
        return columns.stream().filter(column -> !Columns.isReserved(column)).toList();
    }

    /** Changes some figures one by one. */
    public void change(Predicate<Figure> chosen, UnaryOperator<Figure> change) {
        rows = rows.stream()
                .map(row -> chosen.test(row) ? change.apply(row) : row)
                .toList();
    }

    /** Removes some figures, and says how many there were. */
    public int remove(Predicate<Figure> chosen) {
        int before = rows.size();
        rows = where(chosen.negate());
        return before - rows.size();
    }

    public void add(Collection<Figure> more) {
        rows = Stream.concat(rows.stream(), more.stream()).toList();
    }

    /** Adds the first of some figures for each cell that has no row yet. */
    public void addMissing(List<Figure> more) {
        Function<Figure, List<String>> cells = CellKeys.of(this);
        Set<List<String>> known = rows.stream().map(cells).collect(Collectors.toCollection(HashSet::new));
        add(more.stream().filter(figure -> known.add(cells.apply(figure))).toList());
    }

    public Knowledge knowledge() {
        if (knowledge == null) {
            knowledge = knowing.get();
        }
        return knowledge;
    }

    /** The steps that come after the current one. */
    public List<PreparationStep> laterSteps() {
        return PreparationStep.in(steps).stream()
                .filter(other -> other.row() > step.row())
                .toList();
    }

    /** The figures as they now stand, read as an account. */
    public Estimates estimates() {
        return new Estimates(account(), table(rows), knowledge());
    }

    /** The cells and identities of the figures as they now stand. */
    public Account account() {
        List<Object> state = List.of(rows, List.copyOf(columns), groupings.table());
        if (account == null || !state.equals(accountOf)) {
            account = account(rows, groupings.table());
            accountOf = state;
        }
        return account;
    }

    Account account(List<Figure> figures, TextTable groups) {
        return Account.of(table(figures), groups, conventions);
    }

    /** The classification that moves in and out cross, where some figures are such moves, or blank. */
    public String area() {
        return has(row -> row.item().isOneSided()) ? account().cells().areas().orElse("") : "";
    }

    /** Whether a label is the rest of the world in a closed account, and so has flows but no population. */
    public boolean isAbroad(String classification, String label) {
        return label.equalsIgnoreCase(Columns.ABROAD)
                && !has(row -> row.item() == Item.POPULATION
                        && row.text(classification).equals(label));
    }

    /** Takes an edited copy of the figures' table, which may have more rows at its end. */
    public void adopt(FigureTable edited) {
        edited.columns().forEach(this::need);
        rows = Indexes.list(edited.size(), row -> {
            Figure figure = row < rows.size() ? rows.get(row) : blank();
            for (String column : edited.columns()) {
                figure = Columns.isNumeric(column)
                        ? figure.with(column, edited.number(column).get(row))
                        : figure.with(column, edited.text(column).get(row));
            }
            return figure;
        });
    }

    /** Some figures as a table, in which each has the location of its origin. */
    public FigureTable table(List<Figure> figures) {
        int[] origins = figures.stream()
                .mapToInt(row -> row.origin < 0 ? input.size() : row.origin)
                .toArray();
        FigureTable.Builder table = input.select(List.of(), origins).toBuilder();
        for (String column : columns) {
            table.addColumn(column);
            boolean numeric = Columns.isNumeric(column);
            for (int row = 0; row < figures.size(); row++) {
                if (numeric) {
                    table.set(row, column, figures.get(row).number(column));
                } else {
                    table.set(row, column, figures.get(row).text(column));
                }
            }
        }
        return table.build();
    }
}

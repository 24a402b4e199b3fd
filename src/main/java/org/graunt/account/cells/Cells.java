package org.graunt.account.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.StateSpace;
import org.graunt.table.labels.LabelResolver;
import org.jspecify.annotations.Nullable;

/**
 * The distinct things that a table's rows estimate, numbered from 0. Rows that differ only in their source share a
 * cell. A state, here, is any tuple of labels, which may include blanks and totals.
 */
public final class Cells {
    /** The state whose labels are all blank. */
    public static final int NO_MOTHER = 0;

    private static final Item[] ITEMS = Item.values();

    public final List<Classification> dimensions;
    public final Timeline timeline;
    public final Tuples states;

    /** The dimensions in which some stock or flow has a label of its own. */
    public final BitSet accounted;
    /** The dimension that moves in and out cross, or -1. */
    public final int areaDimension;

    private final Tuples keys;
    private final int[] cellOfRow;
    private final Groups rows;
    private final Origins origins;
    private final int ageDimension;
    private final BitSet summing = new BitSet();
    private final byte[] items;
    private final BitSet[] ofItem = new BitSet[ITEMS.length];
    private final BitSet totals = new BitSet();
    private final BitSet firstUses = new BitSet();
    private final AccountForm form;
    private final boolean cornered;
    private final BitSet abroad;
    private final List<Optional<Lexis>> lexisOfState;
    private volatile @Nullable LabelResolver resolver;

    /** Receives a total or a net figure to which a cell adds, with the labels of the cell in place of Total. */
    public interface Share {
        void accept(Item item, int from, int to, int mother, int sign);
    }

    /** Takes keys of item, time, origin, destination and mother. */
    Cells(
            AccountKind kind,
            List<Classification> dimensions,
            BitSet accounted,
            Timeline timeline,
            Tuples states,
            Tuples keys,
            int[] cellOfRow,
            int areaDimension) {
        this.areaDimension = areaDimension;
        this.dimensions = dimensions;
        this.accounted = accounted;
        this.timeline = timeline;
        this.states = states;
        this.keys = keys;
        this.cellOfRow = cellOfRow;
        rows = new Groups(cellOfRow, keys.size());
        origins = new Origins(keys, states, dimensions.size());
        IntStream.range(0, states.size())
                .filter(state -> (where(state, Classification.TOTAL) | groups(state)) != 0)
                .forEach(summing::set);
        ageDimension = accounted.stream()
                .filter(d -> dimensions.get(d).isAge())
                .findFirst()
                .orElse(-1);
        items = new byte[keys.size()];
        Arrays.setAll(ofItem, unused -> new BitSet());
        BitSet used = new BitSet();
        for (int cell = 0; cell < items.length; cell++) {
            index(cell, used);
        }
        lexisOfState = IntStream.range(0, hasAgeBases() ? states.size() : 0)
                .mapToObj(this::labels)
                .map(labels -> Lexis.parse(labels.get(labels.size() - 2), labels.get(labels.size() - 1)))
                .toList();
        form = AccountForm.of(kind, this);
        cornered = !of(item -> item.isCorner() || item.isFlowTotal()).isEmpty();
        abroad = isClosed() ? Closure.statesAbroad(dimensions, states) : new BitSet();
    }

    private void index(int cell, BitSet usedStates) {
        items[cell] = (byte) keys.get(cell, 0);
        ofItem[Byte.toUnsignedInt(items[cell])].set(cell);
        int from = from(cell);
        int to = to(cell);
        if (summing.get(from) || summing.get(to) || summing.get(mother(cell))) {
            totals.set(cell);
        }
        if (item(cell).isAccounted() && !(usedStates.get(from) && usedStates.get(to))) {
            firstUses.set(cell);
            usedStates.set(from);
            usedStates.set(to);
        }
    }

    /** Reads the labels and times of a formula. */
    public LabelResolver resolver() {
        LabelResolver found = resolver;
        if (found == null) {
            Map<String, List<String>> labels = new LinkedHashMap<>();
            dimensions.forEach(dimension -> labels.put(dimension.name(), dimension.labels()));
            labels.put(
                    Columns.TIME,
                    IntStream.range(1, timeline.size())
                            .mapToObj(timeline::label)
                            .toList());
            found = LabelResolver.of(labels).withColumns(Columns::to).withColumns(Columns::mother);
            resolver = found;
        }
        return found;
    }

    /** The cells of the items that pass a test, as a set of the caller's own. */
    public BitSet of(Predicate<Item> wanted) {
        BitSet found = new BitSet();
        Item.where(wanted).forEach(item -> found.or(ofItem[item.ordinal()]));
        return found;
    }

    /** The same without those that are totals. */
    public BitSet detailOf(Predicate<Item> wanted) {
        BitSet found = of(wanted);
        found.andNot(totals);
        return found;
    }

    /** The stocks and flows that are the first to have some state as their origin or destination. */
    public IntStream firstUsesOfStates() {
        return firstUses.stream();
    }

    /** The times at which the items that pass a test have cells. */
    public IntStream timesOf(Predicate<Item> wanted) {
        return numbers(origins.of(Item.where(wanted)).map(origins::time));
    }

    /** Whether some cell has several rows. */
    public boolean hasSharedCells() {
        return rows.members() > size();
    }

    /** Whether the people of a closed account move between the labels of a classification other than age. */
    public boolean isPlace(int classification) {
        return isClosed() && !dimensions.get(classification).isAge() && origins.movesWithin(classification);
    }

    public AccountForm form() {
        return form;
    }

    /** Whether these are the cells of one of Rees's closed accounts. */
    public boolean isClosed() {
        return form.closed;
    }

    /** Whether there are corner flows, or totals such as total births. */
    public boolean hasCornersOrTotals() {
        return cornered;
    }

    /** Whether a state is outside the country. Only a closed account has such states. */
    public boolean isAbroad(int state) {
        return abroad.get(state);
    }

    public int size() {
        return keys.size();
    }

    /** The names that go with the labels of an {@link Address}. */
    public List<String> classifications() {
        return dimensions.stream().map(Classification::name).toList();
    }

    /** The cell that a row estimates, or -1 if the row is a result or cannot be read. */
    public int ofRow(int row) {
        return cellOfRow[row];
    }

    /** The same, or -1 if the row takes no part in balancing. */
    public int accountedOf(int row) {
        int cell = cellOfRow[row];
        return cell >= 0 && item(cell).isAccounted() ? cell : -1;
    }

    /** The rows that estimate a cell: one for each source. */
    public int[] rows(int cell) {
        return rows.members(cell);
    }

    public Item item(int cell) {
        return ITEMS[Byte.toUnsignedInt(items[cell])];
    }

    public static Item itemOf(int ordinal) {
        return ITEMS[ordinal];
    }

    public Address address(int cell) {
        return new Address(
                item(cell), timeline.label(time(cell)), labels(from(cell)), labels(to(cell)), labels(mother(cell)));
    }

    /** The cell at an address, or -1 if no row estimates it. */
    public int find(Address address) {
        return find(
                address.item(),
                timeline.find(address.time()),
                findState(address.from()),
                findState(address.to()),
                findState(address.mother()));
    }

    /** The cells of some items at one time. */
    public int[] at(Set<Item> items, String time) {
        return at(items, time, (unusedItem, unusedLabels) -> true);
    }

    /** Those of them whose item and origin pass a test. */
    public int[] at(Set<Item> items, String time, BiPredicate<Item, List<String>> wanted) {
        int number = timeline.find(time);
        return origins.cells(origins.of(items)
                .filter(origin -> origins.time(origin) == number
                        && wanted.test(origins.item(origin), labels(origins.state(origin)))));
    }

    /** The times at which some items have cells, in order, of which the first may be blank. */
    public List<String> times(Set<Item> items) {
        return numbers(origins.of(items).map(origins::time))
                .mapToObj(timeline::label)
                .toList();
    }

    /** The labels that the origins of some items have in a classification, with Total last. */
    public List<String> labels(Set<Item> items, int classification) {
        Classification dimension = dimensions.get(classification);
        return numbers(origins.of(items).map(origin -> states.get(origins.state(origin), classification)))
                .mapToObj(dimension::label)
                .sorted(dimension.order())
                .toList();
    }

    /** Whether some cell of an item leads from one label of a classification to another. */
    public boolean movesWithin(Item item, int classification) {
        return origins.movesWithin(item, classification);
    }

    /** Orders states by age and then as their labels first appear, with totals last. */
    public Comparator<List<String>> stateOrder() {
        return IntStream.range(0, dimensions.size())
                .boxed()
                .sorted(Comparator.comparing(d -> !dimensions.get(d).isAge()))
                .map(d -> Comparator.comparing(
                        (List<String> state) -> state.get(d), dimensions.get(d).order()))
                .reduce(Comparator::thenComparing)
                .orElse(Comparator.comparingInt(List::size));
    }

    private static IntStream numbers(IntStream repeated) {
        return repeated.collect(BitSet::new, BitSet::set, BitSet::or).stream();
    }

    public int find(Item item, int time, int from, int to, int mother) {
        return keys.find(item.ordinal(), time, from, to, mother);
    }

    /** The cell of an item that has no destination and no mother, or -1. */
    public int find(Item item, int time, int state) {
        return find(item, time, state, state, NO_MOTHER);
    }

    /** Whether a cell's time is the start of an interval between two populations. */
    public boolean startsInterval(int cell) {
        return timeline.end(time(cell)) >= 0;
    }

    public int findState(List<String> labels) {
        int[] numbers = new int[dimensions.size()];
        for (int d = 0; d < numbers.length; d++) {
            numbers[d] = dimensions.get(d).find(labels.get(d));
        }
        return states.find(numbers);
    }

    public int rowCount(int cell) {
        return rows.size(cell);
    }

    public int row(int cell, int index) {
        return rows.member(cell, index);
    }

    public int time(int cell) {
        return keys.get(cell, 1);
    }

    public int from(int cell) {
        return keys.get(cell, 2);
    }

    public int to(int cell) {
        return keys.get(cell, 3);
    }

    public int mother(int cell) {
        return keys.get(cell, 4);
    }

    /** The number of the label that a cell's origin has in a dimension. */
    public int fromLabel(int cell, int dimension) {
        return states.get(from(cell), dimension);
    }

    /** Whether a cell leads from one label of a dimension to another. */
    public boolean crosses(int cell, int dimension) {
        return fromLabel(cell, dimension) != states.get(to(cell), dimension);
    }

    /** When a flow's age was taken, or for births the mother's, if that is stated. Needs {@link #hasAgeBases}. */
    public Optional<Lexis> lexis(int cell) {
        return lexisOfState.get(from(cell));
    }

    /** The cells that take part in balancing. */
    public IntStream accountedCells() {
        return of(Item::isAccounted).stream();
    }

    /** Whether Total or a group stands anywhere in a cell's address. */
    public boolean isTotal(int cell) {
        return totals.get(cell);
    }

    /** One bit for each dimension in which a state's label is a group. */
    public long groups(int state) {
        return dimensionsWhere(d -> dimensions.get(d).isGroup(states.get(state, d)));
    }

    /** One bit for each dimension in which a state has the label. */
    public long where(int state, int label) {
        return dimensionsWhere(d -> states.get(state, d) == label);
    }

    private long dimensionsWhere(IntPredicate test) {
        long bits = 0;
        for (int d = 0; d < dimensions.size(); d++) {
            if (test.test(d)) {
                bits |= 1L << d;
            }
        }
        return bits;
    }

    /** The dimension of ages, or -1 if the stocks and flows have none. */
    public int ageDimension() {
        return ageDimension;
    }

    /** The number of a state's age label, which is blank if the account has no ages. */
    public int ageLabel(int state) {
        return ageDimension < 0 ? Classification.BLANK : states.get(state, ageDimension);
    }

    /** The numbers of a state's labels, with another age if the account has ages. */
    public int[] withAge(int state, int label) {
        int[] labels = states.get(state);
        if (ageDimension >= 0) {
            labels[ageDimension] = label;
        }
        return labels;
    }

    /** A state's age, unless it is blank or Total or the account has none. */
    public Optional<AgeGroup> age(int state) {
        return ageDimension < 0
                ? Optional.empty()
                : dimensions.get(ageDimension).age(states.get(state, ageDimension));
    }

    public List<String> labels(int state) {
        List<String> labels = new ArrayList<>(dimensions.size());
        for (int d = 0; d < dimensions.size(); d++) {
            labels.add(dimensions.get(d).label(states.get(state, d)));
        }
        return labels;
    }

    /** Of some texts, one for each dimension, those of the dimensions that stocks and flows have. */
    public List<String> accountedOnly(List<String> byDimension) {
        return accounted.stream().mapToObj(byDimension::get).toList();
    }

    public String name(int state) {
        return StateSpace.nameOf(labels(state));
    }

    /** Whether the last two labels of an address are a flow's age basis and triangle, as in a movement account with ages. */
    public boolean hasAgeBases() {
        return !dimensions.isEmpty()
                && Lexis.isColumn(dimensions.get(dimensions.size() - 1).name());
    }

    /** The labels of the groups that hold a label, nearest first. */
    public List<String> groupsOf(int classification, String label) {
        Classification dimension = dimensions.get(classification);
        return IntStream.of(dimension.groupsOf(dimension.find(label)))
                .mapToObj(dimension::label)
                .toList();
    }

    /** Whether a label is a declared sum of others. */
    public boolean isGroup(int classification, String label) {
        int number = dimensions.get(classification).find(label);
        return number >= 0 && dimensions.get(classification).isGroup(number);
    }

    /** Whether some labels of a classification are declared sums of others. */
    public boolean hasGroups(int classification) {
        return IntStream.range(0, dimensions.get(classification).size())
                .anyMatch(dimensions.get(classification)::isGroup);
    }

    /** Whether moves in and out must cancel over some classification. */
    public boolean hasOneSidedMoves() {
        return areaDimension >= 0;
    }

    /** The classification that moves in and out cross. */
    public Optional<String> areas() {
        return areaDimension < 0
                ? Optional.empty()
                : Optional.of(dimensions.get(areaDimension).name());
    }
}

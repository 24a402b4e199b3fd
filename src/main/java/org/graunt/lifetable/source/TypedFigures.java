package org.graunt.lifetable.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.lifetable.Group;
import org.graunt.numeric.Cancellation;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.NumberColumn;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.StateSpace;
import org.graunt.table.TextColumn;
import org.graunt.table.Wording;

/**
 * A study's own rates, counts and proportions, sorted by item, group, cause, age and state. The classifications that
 * somebody moves between make the states, and the others the groups.
 */
final class TypedFigures {
    /** Where the figures of an item that has no age are kept. */
    static final AgeGroup ANY_AGE = new AgeGroup(0, Double.POSITIVE_INFINITY);

    private static final String CAUSE = "cause";
    private static final int MOST_STATES = 400;
    private static final List<Item> ACCOMPANYING =
            List.of(Item.POPULATION, Item.RADIX, Item.LAST_EXPECTANCY, Item.PARTICIPATION_RATE);
    private static final Set<Item> AGELESS = Set.of(Item.RADIX, Item.LAST_EXPECTANCY, Item.BIRTH_SURVIVORSHIP);
    private static final Set<Item> SHARES = Set.of(Item.PROBABILITY, Item.DEATH_PROBABILITY, Item.PARTICIPATION_RATE);
    private static final Map<Item, Item> TO_DEAD =
            Map.of(Item.MOVE_RATE, Item.DEATH_RATE, Item.MOVES, Item.DEATHS, Item.PROBABILITY, Item.DEATH_PROBABILITY);

    private record Key(Item item, int group, String cause) {}

    private final FigureTable figures;
    private final DatedRows dated;
    private final ProblemList problems = new ProblemList();
    private final Map<Key, NavigableMap<AgeGroup, Entries>> entries = new HashMap<>();
    private final Set<Problem> notes = new LinkedHashSet<>();
    private final Set<AgeGroup> agesOfEvents = new TreeSet<>();

    /** The labels of the people who have a population, but no rate or count. */
    private final Set<String> unlisted = new LinkedHashSet<>();

    private final Set<String> causes = new LinkedHashSet<>();
    private final List<Group> groups = new ArrayList<>();
    private final LabelSpace states;
    private final LabelSpace strata;
    private final TextColumn ageColumn;
    private final TextColumn causeColumn;
    private final List<Optional<AgeGroup>> ages;
    private final Optional<AgeGroup> wholeInterval;
    private final IntPredicate toDead;
    private final Entries noEntries;

    TypedFigures(FigureTable figures, List<Item> leading, String time, double unitSize, Cancellation cancellation) {
        this.figures = figures;
        dated = new DatedRows(figures, leading, ACCOMPANYING, time);
        ageColumn = figures.text(Columns.AGE);
        ages = ageColumn.dictionary().stream().map(AgeGroup::parse).toList();
        String cause = figures.classifications().stream()
                .filter(CAUSE::equalsIgnoreCase)
                .findFirst()
                .orElse(CAUSE);
        causeColumn = figures.text(cause);
        List<String> names = figures.classifications().stream()
                .filter(name -> !name.equals(Columns.AGE) && !name.equals(cause))
                .toList();
        List<String> destinations = names.stream().map(Columns::to).toList();
        int[] all = leading.stream().map(dated::of).flatMapToInt(IntStream::of).toArray();
        cancellation.check("Reading the rates", Double.NaN);
        List<String> moving = names.stream().filter(name -> isMoving(name, all)).toList();
        toDead = holding(destinations, Columns.DEAD::equalsIgnoreCase);
        IntPredicate passedOver = holding(
                        moving, label -> Columns.isTotal(label) || Columns.DEAD.equalsIgnoreCase(label))
                .or(holding(moving.stream().map(Columns::to).toList(), Columns::isTotal))
                .or(holding(List.of(Columns.AGE), Columns::isTotal));
        int[] rows = IntStream.of(all).filter(passedOver.negate()).toArray();
        List<String> fixed = names.stream()
                .filter(name -> !moving.contains(name)
                        && IntStream.of(rows).anyMatch(holding(List.of(name), l -> !l.isEmpty())))
                .toList();
        states = new LabelSpace(figures, moving, rows, cancellation);
        strata = new LabelSpace(figures, fixed, rows, cancellation);
        requireStates(rows.length);
        noEntries = new Entries(Item.MOVES, states.space().size());
        boolean hasAges = IntStream.of(rows).anyMatch(row -> !ageColumn.isBlank(row));
        wholeInterval = hasAges
                ? Optional.empty()
                : Optional.of(new AgeGroup(0, dated.interval(leading).orElse(1.0)));
        for (int group = 0; group < strata.space().size(); group++) {
            groups.add(new Group(fixed, strata.space().labels(group), dated.time(), states.space(), hasAges, unitSize));
        }
        for (Item item : leading) {
            IntStream.of(dated.of(item)).filter(passedOver.negate()).forEach(row -> {
                cancellation.check();
                read(item, row);
            });
        }
        IntPredicate subtotal =
                holding(names.stream().filter(name -> !fixed.contains(name)).toList(), Columns::isTotal);
        for (Item item : ACCOMPANYING) {
            IntStream.of(dated.of(item))
                    .filter(passedOver.or(subtotal).negate())
                    .forEach(row -> read(item, row));
        }
        problems.throwErrors();
    }

    private void requireStates(int rows) {
        if (rows == 0 || states.space().size() == 0 || strata.space().size() == 0) {
            throw new DataException(
                    "The figures",
                    "no row gives a label other than Total in every classification.",
                    "Fill in the labels.");
        }
        if (states.space().size() > MOST_STATES) {
            throw new NotApplicableException(
                    "The figures",
                    "people move between " + states.space().size() + " states, and the limit is " + MOST_STATES + ".",
                    "Merge some states.");
        }
    }

    /** Whether a row has such a label in any of some columns. */
    private IntPredicate holding(List<String> columns, Predicate<String> wanted) {
        IntPredicate any = row -> false;
        for (String name : columns) {
            TextColumn column = figures.text(name);
            List<Boolean> holds = column.dictionary().stream().map(wanted::test).toList();
            any = holds.contains(true) ? any.or(row -> holds.get(column.code(row))) : any;
        }
        return any;
    }

    private boolean isMoving(String name, int[] rows) {
        TextColumn from = figures.text(name);
        TextColumn to = figures.text(Columns.to(name));
        return IntStream.of(rows)
                .anyMatch(row -> !to.isBlank(row)
                        && !to.get(row).equals(from.get(row))
                        && !Columns.DEAD.equalsIgnoreCase(to.get(row)));
    }

    private void read(Item given, int row) {
        Item item = toDead.test(row) ? TO_DEAD.getOrDefault(given, given) : given;
        Optional<AgeGroup> age =
                AGELESS.contains(item) ? Optional.of(ANY_AGE) : wholeInterval.or(() -> ages.get(ageColumn.code(row)));
        double value = figures.number(Columns.VALUE).get(row);
        int[] inGroups = strata.origins(row);
        int[] origins = states.origins(row);
        if (item == Item.POPULATION && value > 0 && inGroups.length * origins.length == 0) {
            List<String> labels = Stream.of(strata, states)
                    .flatMap(space -> space.space().classifications().stream())
                    .map(name -> figures.text(name).get(row))
                    .toList();
            if (labels.stream().noneMatch(Columns::isTotal)) {
                unlisted.add(StateSpace.nameOf(labels));
            }
        }
        if (item == Item.POPULATION && (age.isEmpty() || !(value >= 0) || inGroups.length * origins.length != 1)) {
            return;
        }
        if (age.isEmpty()) {
            String label = ageColumn.get(row);
            fault(
                    row,
                    "unreadable ages",
                    label.isEmpty()
                            ? "the age is blank, though other figures have one."
                            : "\"" + label + "\" is not an age.",
                    "Write ages as " + AgeGroup.EXAMPLES + ".");
        } else if (Double.isNaN(value)) {
            fault(row, "blank values", "the value is blank.", "Give it one, or remove the row if it cannot happen.");
        } else if (inGroups.length == 0 || origins.length == 0) {
            fault(row, "unknown labels", "no rate or count has these labels.", "Correct them.");
        } else if (item.hasDestination() && toDead.test(row)) {
            fault(row, "deaths out of place", "only survivors are counted here.", "Remove the row.");
        } else if (isInRange(item, row, value)) {
            store(item, row, age.get(), value, inGroups, origins);
        }
    }

    private boolean isInRange(Item item, int row, double value) {
        // A saved result may hold improper probabilities beside their rates. Only the rates are then used.
        boolean beside = (item == Item.PROBABILITY || item == Item.DEATH_PROBABILITY)
                && dated.of(Item.DEATH_RATE).length + dated.of(Item.MOVE_RATE).length > 0;
        if (value < 0 && !beside) {
            fault(row, "negative values", "the value is negative.", "Correct it.");
        } else if (value > 1 + 1e-9 && SHARES.contains(item) && !beside) {
            fault(row, "shares above 1", "the value is above 1.", "Give it as a share, such as 0.25 for 25%.");
        } else if (value > 1e15) {
            fault(row, "huge values", "the value is too large to be one.", "Correct it.");
        } else {
            return true;
        }
        return false;
    }

    private void store(Item item, int row, AgeGroup age, double value, int[] inGroups, int[] origins) {
        if (item == Item.DEATHS || item == Item.MOVES) {
            agesOfEvents.add(age);
        }
        NumberColumn sds = figures.number(Columns.SD);
        double error = sds.isBlank(row) ? figures.number(Columns.CV).get(row) * value : sds.get(row);
        boolean byCause = (item == Item.DEATH_RATE || item == Item.DEATHS)
                && !causeColumn.isBlank(row)
                && !Columns.isTotal(causeColumn.get(row));
        String cause = byCause ? causeColumn.get(row) : "";
        if (byCause) {
            causes.add(cause);
        }
        for (int group : inGroups) {
            Entries cells = entries.computeIfAbsent(new Key(item, group, cause), unused -> new TreeMap<>())
                    .computeIfAbsent(
                            age, unused -> new Entries(item, states.space().size()));
            for (int from : origins) {
                int to = item.hasDestination() ? states.destination(row, from) : 0;
                int before = to < 0 ? -1 : cells.add(to, from, value, error, row);
                if (to < 0) {
                    fault(row, "unknown labels", "its destination is no state of the table.", "Fill in its labels.");
                } else if (before >= 0 && (item != Item.POPULATION || repeats(row, before))) {
                    fault(
                            row,
                            "repeated figures",
                            "it repeats " + figures.location(before) + ".",
                            "Remove one of the two.");
                }
            }
        }
    }

    /** Populations are summed over classifications that the rates lack, but not over rival sources. */
    private boolean repeats(int row, int other) {
        return figures.classifications().stream().map(figures::text).allMatch(c -> c.code(row) == c.code(other));
    }

    void fault(int row, String kind, String fault, String remedy) {
        problems.error(kind, figures, row, fault, remedy);
    }

    void warn(String kind, String place, String fault, String remedy) {
        problems.warning(kind, place, fault, remedy);
    }

    /** Adds a warning that is the same wherever it is met. */
    void warn(Problem general) {
        notes.add(general);
    }

    /** The warnings so far, unless there is an error to throw. */
    List<Problem> finish() {
        problems.throwErrors();
        List<Problem> all = new ArrayList<>(dated.warnings());
        all.addAll(problems.toList());
        all.addAll(notes);
        if (!unlisted.isEmpty()) {
            List<String> names = List.copyOf(unlisted);
            all.add(Problem.warning(
                    Wording.firstFew(names.size(), names::get),
                    "these people have a population, but no row of deaths or rates, and so no life table.",
                    "If they had no deaths, add a row of deaths with the value 0."));
        }
        return all;
    }

    NavigableMap<AgeGroup, Entries> byAge(Item item, int group, String cause) {
        return entries.getOrDefault(new Key(item, group, cause), Collections.emptyNavigableMap());
    }

    NavigableMap<AgeGroup, Entries> byAge(Item item, int group) {
        return byAge(item, group, "");
    }

    /** The entries are empty if the item has no rows for this group, cause and age. */
    Entries at(Item item, int group, String cause, AgeGroup age) {
        return byAge(item, group, cause).getOrDefault(age, noEntries);
    }

    Entries at(Item item, int group, AgeGroup age) {
        return at(item, group, "", age);
    }

    /** Whether any of some items has rows for the chosen time. */
    boolean has(Item... items) {
        return Stream.of(items).anyMatch(item -> dated.of(item).length > 0);
    }

    /** The ages for which any group has deaths or moves, in order. */
    Set<AgeGroup> agesOfEvents() {
        return agesOfEvents;
    }

    List<Group> groups() {
        return groups;
    }

    Set<String> causes() {
        return causes;
    }

    DatedRows dated() {
        return dated;
    }

    FigureTable figures() {
        return figures;
    }
}

package org.graunt.lifetable.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.lifetable.Group;
import org.graunt.lifetable.source.Schedule.Background;
import org.graunt.lifetable.source.Schedule.Period;
import org.graunt.markov.thin.ThinData;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.TextColumn;
import org.graunt.table.Time;

/** The schedules in a study's own rows: rates, events with exposures, probabilities, survivorship or census transitions. */
public final class TypedSchedules {
    /** The items whose presence shows that a study holds such figures. */
    public static final List<Item> SIGNS = List.of(
            Item.TRANSITIONS,
            Item.SURVIVORSHIP,
            Item.MOVE_RATE,
            Item.DEATH_RATE,
            Item.PROBABILITY,
            Item.DEATH_PROBABILITY,
            Item.EXPOSURE);

    /** How far rounded probabilities may miss a sum of 1. */
    private static final double ROUNDING = 0.01;

    private final TypedFigures typed;
    private final Optional<Item> cohortItem;
    private final List<Schedule> schedules = new ArrayList<>();

    /**
     * Reads the figures of a time, or of the latest if it is blank.
     *
     * @param counts whether deaths and moves may stand in for missing rates
     */
    public TypedSchedules(FigureTable given, boolean counts, String time, double unitSize, Cancellation cancellation) {
        boolean onlySurvivors =
                has(given, Item.COHORT_SURVIVORS) && SIGNS.stream().noneMatch(item -> has(given, item));
        FigureTable figures = onlySurvivors ? SurvivorsColumn.asProbabilities(given) : given;
        boolean exactAges = has(figures, Item.MOVE_RATE) || has(figures, Item.PROBABILITY);
        cohortItem = Stream.of(Item.TRANSITIONS, Item.SURVIVORSHIP)
                .filter(item -> !exactAges && has(figures, item))
                .findFirst();
        List<Item> leading = new ArrayList<>(cohortItem
                .map(item -> List.of(item, Item.BIRTH_SURVIVORSHIP))
                .orElse(List.of(
                        counts && !exactAges ? Item.MOVES : Item.MOVE_RATE, Item.PROBABILITY, Item.DEATH_PROBABILITY)));
        leading.add(counts && !onlySurvivors && !has(figures, Item.DEATH_RATE) ? Item.DEATHS : Item.DEATH_RATE);
        leading.add(Item.EXPOSURE);
        if (leading.stream().allMatch(item -> item == Item.EXPOSURE || !has(figures, item))) {
            throw new NotApplicableException(
                    "The study",
                    "it has no rates, and no account from which they follow.",
                    "Add death_rate and move_rate rows by age, or deaths and moves with exposure rows.");
        }
        typed = new TypedFigures(figures, leading, time, unitSize, cancellation);
        List<Schedule> read = new ArrayList<>();
        for (int group = 0; group < typed.groups().size(); group++) {
            cancellation.check();
            read.add(cohortItem.isPresent() ? ofCohorts(cohortItem.get(), group) : ofExactAges(group));
        }
        read.removeIf(one -> one.ages().isEmpty());
        warnOfCohorts(figures);
        warnOfEarlyEnds(read);
        List<Problem> warnings = typed.finish();
        read.forEach(one -> schedules.add(
                new Schedule(one.group(), one.ages(), one.period(), one.background(), one.basis(), warnings)));
    }

    public List<Schedule> schedules() {
        return schedules;
    }

    /** Whether the deaths are counts, and not rates or probabilities. */
    public boolean countsDeaths() {
        return typed.has(Item.DEATHS);
    }

    /** The times for which there are figures. */
    public List<Time> times() {
        return typed.dated().times();
    }

    private static boolean has(FigureTable figures, Item item) {
        return figures.rowsOf(item).length > 0;
    }

    /** A table that ends at a closed age counts no later years, which is easily missed among tables that are complete. */
    private void warnOfEarlyEnds(List<Schedule> read) {
        if (read.stream().anyMatch(one -> one.last().age().isOpen())) {
            for (Schedule one : read) {
                if (!one.last().age().isOpen()) {
                    typed.warn(
                            "tables that end early",
                            one.group().place(one.last().age()),
                            "its figures end here, though others have an open age group, so its expectancies count no later years.",
                            "Add its figures for the older ages.");
                }
            }
        }
    }

    private void warnOfCohorts(FigureTable figures) {
        TextColumn basis = figures.text(Columns.AGE_BASIS);
        Stream.of(Item.DEATH_RATE, Item.MOVE_RATE, Item.DEATHS, Item.MOVES, Item.PROBABILITY, Item.DEATH_PROBABILITY)
                .flatMapToInt(item -> IntStream.of(typed.dated().of(item)))
                .filter(row -> basis.get(row).equalsIgnoreCase("start")
                        || basis.get(row).equalsIgnoreCase("end"))
                .findFirst()
                .ifPresent(row -> typed.warn(
                        "ages of cohorts",
                        figures.place(row),
                        "its age is a cohort's at the " + basis.get(row)
                                + " of the interval, but is taken as the age at the event, which is half an interval out.",
                        "Make the table from the account itself, or from rates by age group."));
    }

    private Schedule ofExactAges(int index) {
        Group group = typed.groups().get(index);
        TypedRates rates = new TypedRates(typed, index);
        Map<AgeGroup, Integer> withRates = rates.ages();
        Map<AgeGroup, Integer> ages = new TreeMap<>(withRates);
        for (Item item : List.of(Item.EXPOSURE, Item.PROBABILITY, Item.DEATH_PROBABILITY)) {
            typed.byAge(item, index).forEach((age, entries) -> ages.putIfAbsent(age, entries.anyRow()));
        }
        if (countsDeaths() && !ages.isEmpty()) {
            addAgesWithoutEvents(index, ages);
        }
        checkSequence(ages);
        // Rates come first, unless only the probabilities say anything of moves.
        boolean onlyProbabilitiesMove =
                group.size() > 1 && typed.byAge(Item.MOVE_RATE, index).isEmpty();
        List<ObservedAge> observed = new ArrayList<>();
        for (AgeGroup age : ages.keySet()) {
            Entries moving = typed.at(Item.PROBABILITY, index, age);
            Entries dying = typed.at(Item.DEATH_PROBABILITY, index, age);
            boolean byProbabilities = withRates.containsKey(age)
                    ? onlyProbabilitiesMove && !moving.isEmpty() && !age.isOpen()
                    : !moving.isEmpty() || !dying.isEmpty();
            if (byProbabilities && dying.isEmpty() && withRates.containsKey(age)) {
                typed.warn(
                        "death rates passed over",
                        group.place(age),
                        "its probabilities are used, and its death rates are not.",
                        "Give rates throughout, or probabilities of dying.");
            }
            observed.add(byProbabilities ? proportions(group, age, moving, dying) : rates.at(age));
        }
        boolean counted = typed.has(Item.DEATHS, Item.MOVES);
        String basis = observed.stream().anyMatch(ObservedAge.OfProportions.class::isInstance)
                ? "from probabilities"
                : !counted
                        ? "from rates"
                        : typed.has(Item.EXPOSURE)
                                ? "from events and exposures"
                                : "from events, with the population as that of mid-period";
        return new Schedule(group, observed, Optional.empty(), background(index), basis, List.of());
    }

    /** A table of counts may have no row where there were no events, and a village none where it has nobody. */
    private void addAgesWithoutEvents(int index, Map<AgeGroup, Integer> ages) {
        Map<AgeGroup, Entries> population = typed.byAge(Item.POPULATION, index);
        double people = population.values().stream()
                        .mapToDouble(entries -> Vectors.sum(entries.orZero()))
                        .sum()
                * typed.groups().get(index).unitSize();
        boolean isSmall = !population.isEmpty() && people < ThinData.FEW_PEOPLE;
        boolean hasExposures = typed.has(Item.EXPOSURE);
        for (AgeGroup age : typed.agesOfEvents()) {
            boolean isHeld = !hasExposures && population.containsKey(age);
            if ((isHeld || isSmall) && ages.keySet().stream().noneMatch(age::overlaps)) {
                ages.put(age, ages.values().iterator().next());
            }
        }
    }

    private Schedule ofCohorts(Item item, int index) {
        Group group = typed.groups().get(index);
        Map<AgeGroup, Entries> given = typed.byAge(item, index);
        Map<AgeGroup, Integer> rows = new TreeMap<>();
        given.forEach((age, entries) -> rows.put(age, entries.anyRow()));
        checkSequence(rows);
        if (!group.hasAges() || given.isEmpty()) {
            throw new DataException(
                    group.name(),
                    "there are no " + item.key() + " figures by age.",
                    "Add them, or for one interval without ages give probability rows.");
        }
        AgeGroup first = given.keySet().iterator().next();
        double years = typed.dated().interval(List.of(item)).orElse(first.isOpen() ? 1 : first.width());
        TypedRates rates = new TypedRates(typed, index);
        checkSequence(rates.ages());
        List<ObservedAge.OfRates> mortality =
                rates.ages().keySet().stream().map(rates::at).toList();
        if (item == Item.TRANSITIONS && mortality.isEmpty()) {
            throw new DataException(
                    group.name(),
                    "census transitions count only survivors, and there are no figures on mortality.",
                    "Add death_rate rows by age, or deaths with exposure rows.");
        }
        double shift = agesAreAtEnd(item) ? -years : 0;
        Entries noDeaths = new Entries(Item.DEATH_PROBABILITY, group.size());
        List<ObservedAge> observed = new ArrayList<>();
        given.forEach((age, entries) -> {
            if (age.from() + shift < 0) {
                typed.fault(
                        entries.anyRow(),
                        "ages before birth",
                        "these people were not all born when the interval began.",
                        "Remove the ages below " + Notation.POINT.format(years) + ".");
            }
            observed.add(
                    item == Item.TRANSITIONS
                            ? counted(group, age.after(shift), entries)
                            : proportions(group, age.after(shift), entries, noDeaths));
        });
        Entries born = typed.at(Item.BIRTH_SURVIVORSHIP, index, TypedFigures.ANY_AGE);
        Optional<SquareMatrix> newborn = born.isEmpty()
                ? Optional.empty()
                : Optional.of(proportions(group, first, born, noDeaths).proportions());
        String basis = "from " + Notation.POINT.format(years, 4) + "-year "
                + (item == Item.TRANSITIONS ? "census transitions" : "survivorship proportions")
                + (mortality.isEmpty() ? "" : ", conditional on survival, with separate death rates");
        return new Schedule(
                group,
                observed,
                Optional.of(new Period(years, newborn, mortality)),
                background(index),
                basis,
                List.of());
    }

    private boolean agesAreAtEnd(Item item) {
        List<String> bases = IntStream.of(typed.dated().of(item))
                .mapToObj(typed.figures().text(Columns.AGE_BASIS)::get)
                .distinct()
                .map(basis -> basis.isEmpty() ? "start" : basis.toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        if (!bases.equals(List.of("start")) && !bases.equals(List.of("end"))) {
            throw new DataException(
                    "Column " + Columns.AGE_BASIS,
                    "the " + item.key() + " figures have " + bases + ".",
                    "Give them all start, or all end for the age at the census.");
        }
        return bases.contains("end");
    }

    private ObservedAge.OfProportions counted(Group group, AgeGroup age, Entries entries) {
        SquareMatrix counts = SquareMatrix.of(group.size(), entries::orZero);
        double[] people = counts.columnSums();
        for (int from = 0; from < people.length; from++) {
            if (people[from] == 0) {
                typed.warn(
                        "empty origins",
                        group.place(age),
                        "nobody is counted from " + group.states().name(from) + ", so anyone there stays.",
                        "");
            } else if (Double.isNaN(entries.value(from, from))) {
                typed.fault(
                        entries.rowOf(from),
                        "origins without stayers",
                        "those who stayed in this origin are not counted.",
                        "Add their row, with the origin as its destination.");
            }
        }
        return new ObservedAge.OfProportions(age, counts.columnShares(), people);
    }

    /** A missing probability of staying, or else of dying, is what is left of 1. */
    private ObservedAge.OfProportions proportions(Group group, AgeGroup age, Entries moving, Entries dying) {
        int size = group.size();
        double[][] columns = new double[size][];
        for (int state = 0; state < size; state++) {
            int from = state;
            double[] column = Vectors.of(size, to -> moving.orZero(to, from));
            double dead = dying.value(from);
            int row = Math.max(moving.rowOf(from), dying.rowOf(from));
            if (Double.isNaN(moving.value(from, from))) {
                column[from] = Math.max(0, 1 - TypedRates.zeroIfAbsent(dead) - Vectors.sum(column));
                if (Double.isNaN(dead)) {
                    typed.warn(
                            "origins without deaths",
                            group.place(age),
                            "nothing says how many stay or die in "
                                    + group.states().name(from) + ", so nobody dies there.",
                            "Add the proportion who stay, if that is wrong.");
                }
            }
            double living = Vectors.sum(column);
            double wanted = Double.isNaN(dead) ? Math.min(1, living) : 1 - dead;
            String sum = "the proportions from this origin add up to "
                    + Notation.POINT.format(living + TypedRates.zeroIfAbsent(dead), 6);
            if (Math.abs(living - wanted) > ROUNDING
                    || wanted < 0
                    || Arrays.stream(column).anyMatch(p -> p < 0)) {
                typed.fault(
                        row,
                        "improper proportions",
                        sum + ", or one is outside 0 to 1.",
                        "Correct them: with deaths they make 1.");
            } else if (Math.abs(living - wanted) > 1e-9) {
                typed.warn("rounded proportions", typed.figures().place(row), sum + ", and are scaled to 1.", "");
            }
            columns[from] = Vectors.scaled(column, living > 0 ? wanted / living : 0);
        }
        return new ObservedAge.OfProportions(
                age, SquareMatrix.of(size, (to, from) -> columns[from][to]), Vectors.filled(size, Double.NaN));
    }

    private void checkSequence(Map<AgeGroup, Integer> rows) {
        List<AgeGroup> ages = List.copyOf(rows.keySet());
        for (int x = 1; x < ages.size(); x++) {
            AgeGroup before = ages.get(x - 1);
            AgeGroup age = ages.get(x);
            int row = rows.getOrDefault(age, 0);
            if (age.from() < before.to()) {
                typed.fault(
                        row,
                        "overlapping ages",
                        "ages " + age.label() + " overlap " + before.label() + " in "
                                + typed.figures().location(rows.getOrDefault(before, 0)) + ".",
                        "Use the same age groups for every figure of a table.");
            } else if (age.from() > before.to()) {
                typed.fault(
                        row,
                        "gaps in the ages",
                        "there are no figures for ages " + new AgeGroup(before.to(), age.from()).label() + ".",
                        "Add them, or label each group by its whole span, as in 5-9.");
            }
        }
    }

    private Background background(int index) {
        Entries last = typed.at(Item.LAST_EXPECTANCY, index, TypedFigures.ANY_AGE);
        if (!last.isEmpty() && Arrays.stream(last.orZero()).anyMatch(years -> years == 0)) {
            typed.fault(
                    last.anyRow(),
                    "missing expectancies",
                    "every state needs a last expectancy above 0.",
                    "Give each its own, or leave the state blank for all.");
        }
        double[] radices = typed.at(Item.RADIX, index, TypedFigures.ANY_AGE).orZero();
        return new Background(
                Vectors.sum(radices) > 0 ? Optional.of(radices) : Optional.empty(),
                last.isEmpty() ? Optional.empty() : Optional.of(last.orZero()),
                byAge(Item.POPULATION, index),
                byAge(Item.PARTICIPATION_RATE, index));
    }

    private Map<AgeGroup, double[]> byAge(Item item, int index) {
        Map<AgeGroup, double[]> values = new TreeMap<>();
        typed.byAge(item, index).forEach((age, entries) -> values.put(age, entries.orZero()));
        return values;
    }
}

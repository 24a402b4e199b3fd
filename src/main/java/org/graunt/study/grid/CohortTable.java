package org.graunt.study.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.Account;
import org.graunt.account.Identities.Kind;
import org.graunt.account.cells.AccountForm;
import org.graunt.account.cells.Address;
import org.graunt.numeric.Indexes;
import org.graunt.study.grid.MatrixLine.Cohort;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.StateSpace;
import org.graunt.table.labels.StateLabels;

/**
 * One status of a transition account with a line for each cohort. Ageing leaves a large matrix nearly empty, and here it
 * needs no cells: each source, such as first marriages by age, is one unbroken column.
 */
final class CohortTable extends SliceLines {
    /** The items that have their own place in the table. Any other gets a column after the closing population. */
    private static final Set<Item> USUAL = Set.of(
            Item.POPULATION, Item.BIRTHS, Item.DEATHS, Item.IMMIGRATION, Item.EMIGRATION, Item.SURVIVORS, Item.MOVES);

    private static final Spot EMPTY = new Spot.Empty();
    private static final Comparator<String> BY_AGE = Comparator.comparing(
            label -> AgeGroup.parse(label).map(AgeGroup::from).orElse(label.isEmpty() ? -1 : Double.MAX_VALUE));

    private final int age;
    private final List<Address> figures;

    /** The labels of the slice, with a blank age. */
    private final List<String> own;

    private final List<Function<Cohort, Spot>> spots = new ArrayList<>();

    CohortTable(Slicer slicer, Slice slice) {
        super(slicer, slice);

        age = names.indexOf(Columns.AGE);
        figures = slicer.figures(slice);

        own = names.stream().map(name -> slice.labels().getOrDefault(name, "")).toList();
        origins.addAll(findCohorts());
        addOpening(("Opening " + time).strip(), Item.POPULATION);

        addOpening(Item.DEATHS.title(), Item.DEATHS);
        addOpening(Item.EMIGRATION.title(), Item.EMIGRATION);
        addSurvivors();
        addBirths();
        addClosing(Item.IMMIGRATION.title(), Item.IMMIGRATION, time);
        slicer.close(time).ifPresent(end -> addClosing("Closing " + end, Item.POPULATION, end));
        figures.stream()
                .map(Address::item)
                .distinct()
                .filter(item -> !USUAL.contains(item))
                .sorted()
                .forEach(item -> add(item.title(), cohort -> {
                    Address address = address(item, time, cohort.closing());
                    return cohort.closes() && figures.contains(address) ? new Spot.Figure(address) : EMPTY;
                }));
        if (slicer.close(time).isPresent()) {
            destinations.addAll(Edges.discrepancies(account.kind()));
        }
    }

    /** The number of ages that survivors start from, or 0 if the account cannot be shown like this. */
    static int ages(Account account) {
        int age = account.cells().classifications().indexOf(Columns.AGE);
        return age < 0
                        || account.form() != AccountForm.TRANSITION
                        || !account.cells().movesWithin(Item.SURVIVORS, age)
                ? 0
                : account.cells().labels(Set.of(Item.SURVIVORS), age).size();
    }

    @Override
    String caption(String from, String to) {
        return "Each cohort from its opening age to its closing age";
    }

    @Override
    Spot at(MatrixLine origin, MatrixLine destination) {
        Cohort cohort = (Cohort) origin;
        if (!(destination instanceof MatrixLine.Discrepancy gap)) {
            return spots.get(((MatrixLine.Field) destination).number()).apply(cohort);
        }
        boolean out = gap.kind() == Kind.OPENING;
        return (out ? cohort.opens() : cohort.closes())
                ? new Spot.Discrepancy(gap.kind(), time, at(own, out ? cohort.opening() : cohort.closing()))
                : EMPTY;
    }

    /** The pairs of ages that anyone passes between, kept where this status has either. */
    private List<MatrixLine> findCohorts() {
        Set<String> opening = agesOf(false);
        Set<String> closing = agesOf(true);
        Set<List<String>> pairs = IntStream.of(account.cells().at(Set.of(Item.SURVIVORS), time))
                .mapToObj(account.cells()::address)
                .map(survivors ->
                        List.of(survivors.from().get(age), survivors.to().get(age)))
                .filter(pair -> opening.contains(pair.get(0)) || closing.contains(pair.get(1)))
                .collect(Collectors.toCollection(HashSet::new));
        if (opening.contains(Columns.TOTAL) || closing.contains(Columns.TOTAL)) {
            pairs.add(List.of(Columns.TOTAL, Columns.TOTAL));
        }
        closing.stream()
                .filter(label -> pairs.stream().noneMatch(pair -> pair.get(1).equals(label)))
                .toList()
                .forEach(label -> pairs.add(List.of("", label)));
        opening.stream()
                .filter(label -> pairs.stream().noneMatch(pair -> pair.get(0).equals(label)))
                .toList()
                .forEach(label -> pairs.add(List.of(label, "")));
        List<List<String>> sorted = pairs.stream()
                .sorted(Comparator.comparing((List<String> pair) -> pair.get(0), BY_AGE)
                        .thenComparing(pair -> pair.get(1), BY_AGE))
                .toList();
        List<String> froms = sorted.stream().map(pair -> pair.get(0)).toList();
        List<String> tos = sorted.stream().map(pair -> pair.get(1)).toList();
        return IntStream.range(0, sorted.size())
                .<MatrixLine>mapToObj(i -> new Cohort(
                        title(froms.get(i), tos.get(i)),
                        froms.get(i),
                        tos.get(i),
                        !froms.get(i).isEmpty() && froms.indexOf(froms.get(i)) == i,
                        !tos.get(i).isEmpty() && tos.lastIndexOf(tos.get(i)) == i))
                .toList();
    }

    private static String title(String opening, String closing) {
        boolean newborn = opening.isEmpty()
                && AgeGroup.parse(closing).filter(ages -> ages.from() == 0).isPresent();
        return Columns.isTotal(opening) && opening.equals(closing)
                ? opening
                : ((newborn ? "Born" : opening) + " \u2192 " + closing).strip();
    }

    /** The ages of the slice's entries and closing stocks, or of the rest. */
    private Set<String> agesOf(boolean entries) {
        return figures.stream()
                .filter(figure -> entries
                        == (figure.item() == Item.BIRTHS
                                || figure.item() == Item.IMMIGRATION
                                || !USUAL.contains(figure.item())
                                || !figure.time().equals(time)))
                .map(figure -> figure.from().get(age))
                .collect(Collectors.toSet());
    }

    private void addSurvivors() {
        Stream<List<String>> reached = figures.stream()
                .filter(figure -> figure.item() == Item.SURVIVORS)
                .map(figure -> at(figure.to(), ""))
                .sorted(account.cells().stateOrder());
        Stream.concat(Stream.of(own), reached)
                .distinct()
                .forEach(to -> add(to.equals(own) ? "Stayers" : "To " + changed(to), cohort -> survivors(cohort, to)));
    }

    private Spot survivors(Cohort cohort, List<String> to) {
        Address address = new Address(Item.SURVIVORS, time, at(own, cohort.opening()), at(to, cohort.closing()));
        return cohort.opening().isEmpty() || cohort.closing().isEmpty() ? EMPTY : new Spot.Figure(address);
    }

    /** Births by the mother's age stand with her cohort, and others with the child's. */
    private void addBirths() {
        List<Address> births =
                figures.stream().filter(figure -> figure.item() == Item.BIRTHS).toList();
        births.stream()
                .filter(birth -> birth.mother().get(age).isEmpty())
                .map(Address::mother)
                .distinct()
                .forEach(mother -> add(
                        "Births" + (mother.equals(blanks) ? "" : ", " + StateSpace.mothersOf(mother)),
                        cohort -> birth(cohort.closes(), at(own, cohort.closing()), mother)));
        List<List<List<String>>> kinds = births.stream()
                .filter(birth -> !birth.mother().get(age).isEmpty())
                .map(birth -> List.of(birth.from(), at(birth.mother(), "")))
                .distinct()
                .toList();
        kinds.forEach(kind -> add(
                "Births, by mother"
                        + (kinds.size() == 1
                                ? ""
                                : ": "
                                        + StateSpace.nameOf(Stream.concat(
                                                        Stream.of(kind.get(0).get(age)), kind.get(1).stream())
                                                .toList())),
                cohort -> birth(cohort.opens(), kind.get(0), at(kind.get(1), cohort.opening()))));
    }

    private Spot birth(boolean shown, List<String> child, List<String> mother) {
        return shown ? new Spot.Figure(new Address(Item.BIRTHS, time, child, child, mother)) : EMPTY;
    }

    private void addOpening(String title, Item item) {
        add(title, cohort -> cohort.opens() ? new Spot.Figure(address(item, time, cohort.opening())) : EMPTY);
    }

    private void addClosing(String title, Item item, String date) {
        add(title, cohort -> cohort.closes() ? new Spot.Figure(address(item, date, cohort.closing())) : EMPTY);
    }

    private void add(String title, Function<Cohort, Spot> spot) {
        destinations.add(new MatrixLine.Field(title, spots.size()));
        spots.add(spot);
    }

    private Address address(Item item, String date, String ofAge) {
        return new Address(item, date, at(own, ofAge));
    }

    /** The labels in which a destination differs from the slice. */
    private String changed(List<String> to) {
        return StateSpace.nameOf(Indexes.select(to, d -> !to.get(d).equals(own.get(d))));
    }

    private List<String> at(List<String> labels, String ofAge) {
        return StateLabels.with(labels, age, ofAge);
    }
}

package org.graunt.analysis.lifetable;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.analysis.view.Listing;
import org.graunt.analysis.view.Tabulation;
import org.graunt.lifetable.Cohort;
import org.graunt.lifetable.WorkingLife;
import org.graunt.lifetable.source.Schedule.Background;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Notation;

/** The conventional table of working life beside the increment-decrement one. */
record WorkingLifeTable(Tabulation tabulation, Map<String, Double> totals) {

    /** The state that the options name, or else one that is called active. */
    static Optional<Integer> activeState(GroupTable own) {
        List<String> names = own.stateNames();
        return own.state(LifeTableOption.ACTIVE_STATE)
                .or(() -> IntStream.range(0, names.size())
                        .filter(state -> ActiveState.isCalledActive(names.get(state)))
                        .boxed()
                        .findFirst());
    }

    static boolean appliesTo(GroupTable own) {
        return own.group().hasAges()
                && (activeState(own).isPresent()
                        || !own.construction()
                                .schedule()
                                .background()
                                .participation()
                                .isEmpty());
    }

    static WorkingLifeTable of(GroupTable own) {
        if (!appliesTo(own)) {
            throw new NotApplicableException(
                    "Working life",
                    "it needs ages, and either participation rates or a state that is the labour force.",
                    "Add participation_rate rows by age, or choose the active state.");
        }
        Background background = own.construction().schedule().background();
        Cohort whole = own.cohort(GroupTable.WHOLE);
        List<AgeGroup> ages = own.table().ages();
        Optional<Integer> active = activeState(own);
        Optional<double[]> population = Optional.of(background.population())
                .filter(people -> people.keySet().containsAll(ages))
                .map(people ->
                        Vectors.of(ages.size(), x -> Vectors.sum(people.getOrDefault(ages.get(x), new double[0]))));
        WorkingLife usual = WorkingLife.of(whole, participation(own, whole, active), population);

        Map<String, Double> totals = new LinkedHashMap<>();
        totals.put("Gross years of active life", usual.grossYears());
        totals.put("Net years of active life", usual.netYears());
        totals.put("Replacement rate", usual.replacementRate());
        totals.put("Replacement ratio", usual.replacementRatio());
        StringBuilder caption = new StringBuilder(
                        "Active years to come, by the state at each age, and then the conventional table's columns, from ")
                .append(
                        background.participation().isEmpty()
                                ? "the multistate table's own participation rates."
                                : "the participation rates.");
        totals.forEach((name, value) -> caption.append(" ")
                .append(name)
                .append(": ")
                .append(Double.isNaN(value) ? "none" : Notation.POINT.format(value, 4))
                .append("."));
        caption.append(
                population.isPresent()
                        ? ""
                        : " Replacement is that of the stationary population, and so near 1: add a population by age.");
        Listing table = new Listing(caption.toString(), List.of(Columns.AGE))
                .columns(2, "Conventional: the active", "Conventional: everyone");
        if (active.isPresent()) {
            table.columns(2, "Multistate: ", own.stateNames()).columns(2, "Multistate: everyone");
        }
        table.columns(4, "Participation w")
                .columns(0, "Active lw", "Active years Lw", "Active years left Tw")
                .columns(5, "Accession rate", "Separation rate", "By death", "By retirement");
        for (int x = 0; x < ages.size(); x++) {
            WorkingLife.Age age = usual.ages().get(x);
            double[] values = {age.ofActive(), age.ofAll()};
            if (active.isPresent()) {
                SquareMatrix years = own.table().expectancies(x);
                values = Vectors.joined(values, Vectors.of(years.size(), from -> years.get(active.get(), from)));
                values = Vectors.joined(values, whole.expectancies(x)[active.get()]);
            }
            values =
                    Vectors.joined(values, age.participation(), age.active(), age.activeYears(), age.activeYearsLeft());
            values = Vectors.joined(values, age.accession(), age.separation(), age.byDeath(), age.byRetirement());
            table.add(List.of(ages.get(x).label()), values);
        }
        return new WorkingLifeTable(table.tabulation(), totals);
    }

    private static double[] participation(GroupTable own, Cohort whole, Optional<Integer> active) {
        Map<AgeGroup, double[]> typed =
                own.construction().schedule().background().participation();
        List<AgeGroup> ages = own.table().ages();
        typed.keySet().stream().filter(age -> !ages.contains(age)).findFirst().ifPresent(age -> {
            throw new DataException(
                    own.group().place(age),
                    "its participation rate is for none of the table's age groups.",
                    "Use the ages of the death rates.");
        });
        return Vectors.of(ages.size(), x -> {
            double[] years = whole.years(x);
            double[] rates = typed.isEmpty()
                    ? Vectors.of(years.length, state -> active.equals(Optional.of(state)) ? 1 : 0)
                    : typed.getOrDefault(ages.get(x), new double[years.length]);
            double all = Vectors.sum(years);
            return all > 0 ? Vectors.sum(Vectors.of(years.length, state -> rates[state] * years[state])) / all : 0;
        });
    }
}

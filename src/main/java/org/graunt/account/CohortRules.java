package org.graunt.account;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Classification;
import org.graunt.account.cells.Lexis;
import org.graunt.account.cells.Timeline;
import org.graunt.account.cells.Tuples;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.ProblemList;

/**
 * A movement account with ages has one identity for each cohort, or where it counts ageing as moves for each age group.
 * Each flow must belong to one of those, and only once.
 */
final class CohortRules extends MovementRules {
    private final Cohorts cohorts;
    private final int[] flows;
    private final IntUnaryOperator newborn;

    CohortRules(FigureTable figures, Cells cells, ProblemList problems) {
        super(figures, cells, problems);
        cohorts = new Cohorts(cells);
        newborn = cohorts.newborn();
        flows = cells.detailOf(Item::isFlow).stream()
                .filter(cells::startsInterval)
                .toArray();
    }

    @Override
    void check(CellChecks checks) {
        super.check(checks);
        if (!basesAreStated()) {
            return;
        }
        if (!cells.form().followsCohorts()) {
            IntStream.of(flows).forEach(this::ofAgeGroup);
            mixedBases();
        } else if (agesFitIntervals()) {
            IntStream.of(flows).forEach(this::ofCohort);
            mixedBases();
            cohorts.scales().forEach(this::birthsReachTheClose);
            narrowAges();
        }
    }

    /** The ages of flows need only fit the cohorts. */
    @Override
    BitSet labelsWithoutPopulation(Classification classification) {
        BitSet labels = new BitSet();
        labels.set(0, classification.size(), classification.isAge());
        return labels;
    }

    @Override
    Optional<Cohorts> cohorts() {
        return Optional.of(cohorts);
    }

    @Override
    void addIdentities(Sums sums, Identities.Builder identities, ProblemList gaps) {
        new CohortIdentities(cells, cohorts, identities, gaps).add(sums.parts());
    }

    @Override
    int newborn(int state) {
        return newborn.applyAsInt(state);
    }

    private boolean basesAreStated() {
        OptionalInt unstated = IntStream.of(flows)
                .filter(cell ->
                        cells.item(cell) != Item.BIRTHS && cells.lexis(cell).isEmpty())
                .findFirst();
        unstated.ifPresent(
                cell -> error(
                        cell,
                        "ages without a basis",
                        "this is a movement account with ages, and it does not state its age basis: whether a flow's age is that at the start of the interval, at its end or at the event.",
                        "Write start, end or event in a column called age_basis, or say it under Account, Ages and areas, or with --age-basis."));
        return unstated.isEmpty();
    }

    private boolean agesFitIntervals() {
        boolean fit = true;
        for (Map.Entry<Integer, CohortScale> interval : cohorts.scales().entrySet()) {
            CohortScale scale = interval.getValue();
            Optional<AgeGroup> misfit = scale.misfit();
            fit &= misfit.isEmpty();
            misfit.ifPresent(
                    age -> problems.error(
                            "intervals that do not fit the ages",
                            cells.timeline.span(interval.getKey()),
                            "people aged " + age.label() + " are in more than one age group after "
                                    + Timeline.length(scale.years) + ", so their cohort cannot be followed.",
                            "On the Prepare page, make the age groups as wide as the intervals, by changing either, or add ageing as moves."));
        }
        return fit;
    }

    private void ofCohort(int cell) {
        CohortScale scale = cohorts.scale(cells.time(cell));
        Optional<CohortScale.Split> split = cohorts.split(cells.time(cell), cell);
        if (cells.crosses(cell, cells.ageDimension())) {
            error(
                    cell,
                    "moves between ages",
                    "a move has one age, and ageing follows by itself.",
                    "Clear to_age. To count ageing as moves, give every flow the age at the event, without triangles.");
        } else if (cells.item(cell) == Item.BIRTHS) {
            births(cell, scale);
        }
        if (split.isEmpty()) {
            error(
                    cell,
                    "ages that span cohorts",
                    "over " + Timeline.length(scale.years) + " its people belong to several cohorts of the population.",
                    "Give flows and populations the same age groups (Prepare, Group or split ages), or declare this one as a grouping.");
        }
    }

    /** Shared evenly among many cohorts, events cannot follow the size of each, and balancing distorts them to make up. */
    private void narrowAges() {
        IntStream.of(flows)
                .filter(cell -> cells.item(cell) != Item.BIRTHS
                        && cells.age(cells.from(cell))
                                .filter(age -> age.from() >= cohorts.scale(cells.time(cell)).years)
                                .isPresent()
                        && cohorts.split(cells.time(cell), cell)
                                .filter(split -> split.ages().length > 2)
                                .isPresent())
                .findFirst()
                .ifPresent(cell -> problems.warning(
                        "ages narrower than the interval",
                        figures.place(cells.row(cell, 0)),
                        "its age is narrower than the interval of "
                                + Timeline.length(cohorts.scale(cells.time(cell)).years)
                                + ", so it is not known which of several cohorts its events befell. Balancing may distort such flows badly.",
                        "On the Prepare page, group the ages to the width of the interval, or start from the flows of each year.",
                        cells.row(cell, 0)));
    }

    /** An interval longer than the first age group has several cohorts of newborn, and each needs its births. */
    private void birthsReachTheClose(int start, CohortScale scale) {
        double reached = IntStream.of(flows)
                .filter(cell -> cells.item(cell) == Item.BIRTHS && cells.time(cell) == start)
                .mapToDouble(cell -> cells.age(cells.from(cell)).orElseThrow().to())
                .max()
                .orElse(scale.years);
        scale.closingAges().stream()
                .filter(age -> age.from() >= reached && age.to() <= scale.years)
                .findFirst()
                .ifPresent(age -> problems.warning(
                        "newborn without births",
                        cells.timeline.span(start),
                        "those aged " + age.label()
                                + " at the close were born in the interval, but no births have that age.",
                        "Give births by the child's age at the close of the interval."));
    }

    private void births(int cell, CohortScale scale) {
        AgeGroup age = cells.age(cells.from(cell)).orElseThrow();
        if (age.from() >= scale.years) {
            error(
                    cell,
                    "births at later ages",
                    "nobody born in an interval of " + Timeline.length(scale.years) + " is " + age.label()
                            + " at its close.",
                    "The age describes the child; the mother's goes in mother_age.");
        } else if (age.to() < scale.years && figures.text(Columns.AGE).isBlank(cells.row(cell, 0))) {
            error(
                    cell,
                    "missing ages",
                    "the age is blank, and children born in " + Timeline.length(scale.years)
                            + " are in several age groups.",
                    "Give births by the child's age at the close of the interval.");
        }
    }

    private void ofAgeGroup(int cell) {
        CohortScale scale = cohorts.scale(cells.time(cell));
        AgeGroup from = cells.age(cells.from(cell)).orElseThrow();
        AgeGroup to = cells.age(cells.to(cell)).orElseThrow();
        if (cells.item(cell) == Item.BIRTHS) {
            births(cell, scale);
        } else if (cells.lexis(cell)
                .filter(kind -> kind.basis().equals(Lexis.EVENT.basis()))
                .isEmpty()) {
            error(
                    cell,
                    "cohorts beside ageing",
                    "the account counts ageing as moves, so every age must be that at the event.",
                    "Correct its age_basis, or remove the moves between ages.");
        } else if (!from.equals(to) && to.from() != from.to()) {
            error(
                    cell,
                    "impossible ageing",
                    "nobody goes straight from age " + from.label() + " to " + to.label() + ".",
                    "Ageing leads to the next age group. Remove this row.");
        }
        if (!scale.openingAges().contains(from) && !scale.closingAges().contains(from)) {
            error(
                    cell,
                    "labels without a population",
                    "no population has the age " + from.label() + ".",
                    "Give flows and populations the same age groups (Prepare, Group or split ages).");
        }
    }

    /** The same events by the age at the event and by year of birth would be counted twice. */
    private void mixedBases() {
        int basis = cells.dimensions.size() - 2;
        if (IntStream.of(flows)
                        .map(cell -> cells.fromLabel(cell, basis))
                        .filter(label -> label > Classification.TOTAL)
                        .distinct()
                        .count()
                < 2) {
            return;
        }
        Tuples seen = new Tuples(4);
        List<Integer> firsts = new ArrayList<>();
        for (int cell : flows) {
            cohorts.members(cells.time(cell), cell, cells.from(cell), (cohort, unusedShare) -> {
                int key = seen.add(
                        cells.item(cell).ordinal(),
                        cells.time(cell),
                        cohort,
                        cohorts.withAge(cells.to(cell), Classification.BLANK));
                if (key == firsts.size()) {
                    firsts.add(cell);
                }
                int first = firsts.get(key);
                if (cells.fromLabel(first, basis) != cells.fromLabel(cell, basis)) {
                    error(
                            cell,
                            "flows in two age bases",
                            "it covers the same cohort as " + figures.location(cells.row(first, 0))
                                    + " in another age basis, so their events would be counted twice.",
                            "Keep one, or bring both to the age by year of birth on the Prepare page.");
                }
            });
        }
    }
}

package org.graunt.register;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.numeric.CompensatedVector;
import org.graunt.numeric.sparse.SparseAccumulator;
import org.graunt.register.records.ColumnsRead;
import org.graunt.register.records.Households;
import org.graunt.register.records.Records;
import org.graunt.register.records.RegisterDimension;
import org.graunt.register.records.RegisterLayout;
import org.graunt.register.records.Strata;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.Wording;
import org.graunt.table.labels.StateLabels;

/** A register's weights added up by cell: Istat's (11) for the stocks of an account, and (15) for estimates. */
public final class CellSums {
    /** Beyond this, cells that have no records are left out. */
    private static final long MOST_CROSSED_CELLS = 1_000_000;

    /** Whole numbers by their values, and before other labels. */
    private static final Comparator<String> NATURAL = Comparator.comparingDouble(
                    (String label) -> label.matches("-?\\d+") ? Double.parseDouble(label) : Double.POSITIVE_INFINITY)
            .thenComparing(Comparator.naturalOrder());

    private static final Comparator<String> BY_AGE =
            Comparator.comparing(label -> AgeGroup.parse(label).orElseThrow());

    private final Domains domains;
    private final List<RegisterDimension> dimensions;
    private final Map<String, Optional<String>> ageLabels = new HashMap<>();
    private final StrayRecords strays = new StrayRecords();
    private final List<Problem> problems = new ArrayList<>();
    private final String file;

    /** The key of a stratum is empty if its records are in no cell. */
    private final Strata<Optional<List<String>>> strata;

    private final Map<List<String>, Integer> cells = new HashMap<>();
    private final FigureTable.Builder table = FigureTable.builder(List.of(Columns.ITEM));
    private String summary;

    private CellSums(Records records, RegisterLayout layout, Domains domains) {
        this.domains = domains;
        file = records.file().name();
        dimensions = domains.classifications().stream()
                .map(name -> RegisterDimension.of(name, records, layout, domains.time()))
                .toList();
        strata = new Strata<>(
                "Adding up the weights", ColumnsRead.of(records, layout, dimensions, domains.sums()), this::cell);
        problems.addAll(strata.faults().problems(false));
        problems.addAll(strays.problems(file, "They are left out. Mend their ages, or widen the age groups."));
        if (strata.size() == 1 && strata.key(0).isEmpty()) {
            problems.add(
                    0, Problem.error(file, "no record has an age in any group.", "Check which column gives the ages."));
        }
        if (problems.stream().anyMatch(Problem::isError)) {
            throw new DataException(problems);
        }
        IntStream.range(0, strata.size()).forEach(s -> strata.key(s).ifPresent(labels -> cells.put(labels, s)));
        domains.time().ifPresent(unused -> table.addColumn(Columns.TIME));
        domains.classifications().forEach(table::addColumn);
        table.addColumn(Columns.VALUE);
        summary = Wording.count(
                        cells.values().stream()
                                .mapToLong(s -> strata.sums(s).records())
                                .sum(),
                        "record")
                + " in " + Wording.count(cells.size(), "cell") + " stand for "
                + RegisterWording.amount(cells.values().stream()
                        .mapToDouble(s -> strata.sums(s).weight())
                        .sum()) + " people"
                + domains.time().map(time -> " in " + time).orElse("") + ", by the weights in "
                + records.columns().get(strata.fields().weight()).strip() + ".";
        dimensions.stream()
                .flatMap(dimension -> dimension.agedOn().stream())
                .forEach(day -> summary += " Ages are those on " + day + ".");
    }

    /** Population rows for every crossing of the labels, since in an account a cell with no row is impossible. */
    public static CellSums stocks(Records records, RegisterLayout layout, Domains domains) {
        CellSums stocks = new CellSums(
                records,
                new RegisterLayout(layout.weight(), Optional.empty(), layout.birth(), layout.columns()),
                domains);
        stocks.addRows(
                Item.POPULATION.key(),
                stocks.crossed(),
                s -> stocks.strata.sums(s).weight());
        return stocks;
    }

    /** The persons, the households with any member, and the sums, in each domain that has records. */
    public static CellSums estimates(Records records, RegisterLayout layout, Domains domains) {
        CellSums found = new CellSums(records, layout, domains);
        List<List<String>> filled = found.filled();
        found.addRows(Item.POPULATION.key(), filled, s -> found.strata.sums(s).weight());
        if (layout.household().isPresent()) {
            found.addRows(Item.HOUSEHOLDS.key(), filled, found.countHouseholds()::get);
        }
        for (int a = 0; a < domains.sums().size(); a++) {
            int amount = a;
            found.addRows(
                    CalibrationTotals.SUM_OF + domains.sums().get(a),
                    filled,
                    s -> found.strata.sums(s).amount(amount));
        }
        return found;
    }

    public FigureTable table() {
        return table.build();
    }

    public String summary() {
        return summary;
    }

    public List<Problem> warnings() {
        return List.copyOf(problems);
    }

    private Optional<List<String>> cell(List<String> labels, long records, double weight) {
        List<String> cell = new ArrayList<>();
        for (int d = 0; d < labels.size(); d++) {
            RegisterDimension dimension = dimensions.get(d);
            String label = labels.get(d);
            Optional<String> own = dimension.isAge()
                    ? ageLabels.computeIfAbsent(
                            label, unused -> dimension.age(label).flatMap(this::group))
                    : Optional.of(label);
            if (own.isEmpty()) {
                strays.add(dimension.describe(label), records, weight);
                return Optional.empty();
            }
            if (Columns.isTotal(label)) {
                throw new DataException(
                        file,
                        "the " + dimension.name() + " of some records is \"" + label + "\", which stands for a sum.",
                        "Remove any lines of totals from the register, or give those records another label.");
            }
            cell.add(own.get());
        }
        return Optional.of(cell);
    }

    private Optional<String> group(AgeGroup age) {
        return domains.ages().isEmpty()
                ? Optional.of(age.label())
                : domains.ages().stream()
                        .filter(group -> group.contains(age))
                        .findFirst()
                        .map(AgeGroup::label);
    }

    /** The labels of a dimension, in order. */
    private List<String> labels(int d) {
        Set<String> found = new HashSet<>();
        cells.keySet().forEach(cell -> found.add(cell.get(d)));
        if (!dimensions.get(d).isAge()) {
            return found.stream().sorted(NATURAL).toList();
        }
        domains.ages().forEach(group -> found.add(group.label()));
        List<AgeGroup> present = found.stream()
                .map(label -> AgeGroup.parse(label).orElseThrow())
                .sorted()
                .toList();
        // Single years have no gaps, which an account would refuse.
        for (int a = 1; domains.ages().isEmpty() && a < present.size(); a++) {
            for (int age = (int) present.get(a - 1).to(); age < present.get(a).from(); age++) {
                found.add(Integer.toString(age));
            }
        }
        return found.stream().sorted(BY_AGE).toList();
    }

    private List<List<String>> filled() {
        Comparator<List<String>> order = (unusedOne, unusedOther) -> 0;
        for (int d = 0; d < dimensions.size(); d++) {
            int dimension = d;
            Map<String, Integer> ranks = new HashMap<>();
            labels(d).forEach(label -> ranks.put(label, ranks.size()));
            order = order.thenComparingInt(cell -> ranks.getOrDefault(cell.get(dimension), 0));
        }
        return cells.keySet().stream().sorted(order).toList();
    }

    private List<List<String>> crossed() {
        List<List<String>> all = List.of(List.of());
        for (int d = 0; d < dimensions.size(); d++) {
            List<String> labels = labels(d);
            if ((long) all.size() * labels.size() > MOST_CROSSED_CELLS) {
                problems.add(Problem.warning(
                        file,
                        "its labels cross in more than a million cells, so those with no records have no row.",
                        "An account takes such cells to be impossible."));
                return filled();
            }
            all = StateLabels.crossed(all, labels);
        }
        return all;
    }

    private CompensatedVector countHouseholds() {
        // The last element counts every household once.
        CompensatedVector counts = new CompensatedVector(strata.size() + 1);
        SparseAccumulator present = new SparseAccumulator(strata.size());
        boolean[] divided = {false};
        Households pass = Households.read(strata, household -> {
            int found = 0;
            for (int member = 0; member < household.size(); member++) {
                int stratum = household.stratum(member);
                if (strata.key(stratum).isPresent() && present.add(stratum, 1)) {
                    counts.add(stratum, household.weight());
                    found++;
                }
            }
            counts.add(strata.size(), found > 0 ? household.weight() : 0);
            divided[0] |= found > 1;
            present.clear();
        });
        pass.uneven("Each counts with its members' mean weight. To give it one, calibrate by household.")
                .forEach(problem -> problems.add(problem.asWarning()));
        summary += " They live in " + RegisterWording.amount(counts.get(strata.size())) + " households."
                + (divided[0]
                        ? " A household counts in each cell where it has a member, so the cells add up to more."
                        : "");
        return counts;
    }

    private void addRows(String item, List<List<String>> wanted, IntToDoubleFunction value) {
        for (List<String> cell : wanted) {
            int row = table.addRow();
            table.set(row, Columns.ITEM, item);
            domains.time().ifPresent(time -> table.set(row, Columns.TIME, time.toString()));
            for (int d = 0; d < cell.size(); d++) {
                table.set(row, dimensions.get(d).name(), cell.get(d));
            }
            Integer stratum = cells.get(cell);
            table.set(row, Columns.VALUE, stratum == null ? 0 : value.applyAsDouble(stratum));
        }
    }
}

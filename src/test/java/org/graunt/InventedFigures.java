package org.graunt;

import static org.graunt.InventedCounts.OPEN_AGE;
import static org.graunt.InventedCounts.cell;
import static org.graunt.InventedCounts.group;
import static org.graunt.InventedPeople.FEMALE;
import static org.graunt.InventedPeople.MALE;
import static org.graunt.table.Columns.ABROAD;
import static org.graunt.table.Columns.TOTAL;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.graunt.AwkwardStudies.Feature;
import org.graunt.AwkwardStudies.Kind;
import org.graunt.InventedCounts.Cell;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.TextTable;

/** Makes the {@link InventedCounts} of some people awkward, and writes them as a study. */
final class InventedFigures {
    private static final List<String> LABELS =
            List.of("region", "to_region", "sex", "age", "to_age", "mother_age", "age_basis", "triangle");

    private final Kind kind;
    private final Set<Feature> features;
    private final List<String> dates;
    private final List<Double> times;
    private final int width;
    private final int last;
    private final Map<Cell, Double> counts;
    private final List<List<String>> groupings = new ArrayList<>();

    InventedFigures(
            Kind kind,
            Set<Feature> features,
            InventedPeople people,
            List<String> dates,
            List<Double> times,
            int width) {
        this.kind = kind;
        this.features = features;
        this.dates = dates;
        this.times = times;
        this.width = width;
        last = dates.size() - 1;
        counts = InventedCounts.of(kind, people, times, width);
    }

    Study study(Random random) {
        if (features.contains(Feature.OMITTED_ZEROS)) {
            counts.entrySet()
                    .removeIf(count -> count.getValue() == 0
                            && count.getKey().item() != Item.POPULATION
                            && count.getKey().item().isAccounted());
        }
        if (features.contains(Feature.UNKNOWN_AGES) && kind.hasAges()) {
            forgetAges();
        }
        Set<Cell> blanks = features.contains(Feature.BLANKS) ? blanks(random) : Set.of();
        addNetFigures();
        addSums();
        Study study = Study.of(table(blanks, random));
        return groupings.isEmpty()
                ? study
                : study.withAnnex(
                        Annex.GROUPINGS, new TextTable(List.of("classification", "group", "member"), groupings));
    }

    private void add(Cell cell, double count) {
        counts.merge(cell, count, Double::sum);
    }

    private static int firstAge(String label) {
        return Integer.parseInt(label.replaceAll("\\D.*", ""));
    }

    /** Every cell of over 4 deaths loses one of them to the age Unknown. */
    private void forgetAges() {
        for (Cell cell : List.copyOf(counts.keySet())) {
            if (cell.item() == Item.DEATHS && counts.get(cell) > 4) {
                add(cell, -1);
                add(cell.with("age", "Unknown").with("triangle", ""), 1);
            }
        }
    }

    /** At most one flow for each interval, area and sex, so that each is the only unknown of its identity. */
    private Set<Cell> blanks(Random random) {
        Set<Item> items = kind.isAccount()
                ? Set.of(Item.EMIGRATION, Item.NET_IMMIGRATION, Item.NONSURVIVORS)
                : Set.of(Item.MOVES, Item.MOVE_RATE);
        Map<Cell, List<Cell>> candidates = new LinkedHashMap<>();
        counts.keySet().stream()
                .filter(cell ->
                        items.contains(cell.item()) && !cell.get("region").equals(ABROAD))
                .filter(cell -> kind != Kind.CLOSED || cell.get("region").equals(cell.get("to_region")))
                .forEach(cell -> candidates
                        .computeIfAbsent(
                                cell(Item.EMIGRATION, cell.date(), cell.get("region"), cell.get("sex")),
                                unused -> new ArrayList<>())
                        .add(cell));
        Set<Cell> blanks = new HashSet<>();
        candidates.values().stream()
                .filter(unused -> blanks.isEmpty() || random.nextInt(3) == 0)
                .forEach(cells -> blanks.add(cells.get(random.nextInt(cells.size()))));
        return blanks;
    }

    private void addNetFigures() {
        if (!features.contains(Feature.SIGNED) || !kind.isAccount() || kind == Kind.TRANSITION || kind == Kind.CLOSED) {
            return;
        }
        new LinkedHashMap<>(counts).forEach((cell, count) -> {
            if (cell.item() == Item.IMMIGRATION || cell.item() == Item.EMIGRATION) {
                add(cell.as(Item.NET_IMMIGRATION), cell.item() == Item.IMMIGRATION ? count : -count);
            } else if (!kind.hasAges() && (cell.item() == Item.BIRTHS || cell.item() == Item.DEATHS)) {
                add(cell.as(Item.NATURAL_INCREASE), cell.item() == Item.BIRTHS ? count : -count);
            }
        });
    }

    private void addSums() {
        Map<Cell, Double> parts = new LinkedHashMap<>(counts);
        parts.keySet().removeIf(cell -> !cell.item().isAccounted());
        Predicate<Cell> plain = cell -> Set.of(Item.POPULATION, Item.DEATHS).contains(cell.item());
        Predicate<Cell> ofKnownAge = plain.and(cell -> cell.get("age").matches("\\d.*"));
        if (features.contains(Feature.TOTALS)) {
            addSums(parts, cell -> true, cell -> cell.with("sex", TOTAL));
            addSums(
                    parts,
                    cell -> !cell.item().hasDestination()
                            && !cell.item().isOneSided()
                            && !cell.item().isCorner(),
                    cell -> cell.with("region", TOTAL));
            addSums(
                    parts,
                    plain.and(cell -> kind.hasAges()),
                    cell -> cell.with("age", TOTAL).with("age_basis", "").with("triangle", ""));
        }
        if (features.contains(Feature.GROUPED_AREAS)) {
            addSums(
                    parts,
                    plain.and(cell -> Set.of("Town", "Market").contains(cell.get("region"))),
                    cell -> cell.with("region", "North"));
            groupings.add(List.of("region", "North", "Town; Market"));
        }
        if (features.contains(Feature.BOTH_SEXES)) {
            addSums(parts, plain, cell -> cell.with("sex", "Both sexes"));
            declare("sex", "Both sexes", FEMALE + "; " + MALE);
        }
        if (features.contains(Feature.PRINTED_65_PLUS) && kind.hasAges()) {
            addSums(parts, ofKnownAge.and(cell -> firstAge(cell.get("age")) >= 65), cell -> cell.with("age", "65+"));
            declare("age", "65+", "");
        }
        if (features.contains(Feature.WIDER_AGES) && kind.hasAges()) {
            int wider = width == 1 ? 5 : 10;
            addSums(
                    parts,
                    ofKnownAge.and(cell -> firstAge(cell.get("age")) < OPEN_AGE),
                    cell -> cell.with("age", group(firstAge(cell.get("age")), wider)));
            IntStream.iterate(0, age -> age < OPEN_AGE, age -> age + wider)
                    .forEach(age -> declare("age", group(age, wider), ""));
        }
    }

    private void addSums(Map<Cell, Double> parts, Predicate<Cell> summed, UnaryOperator<Cell> sum) {
        parts.forEach((cell, count) -> {
            if (summed.test(cell)) {
                add(sum.apply(cell), count);
            }
        });
    }

    private void declare(String classification, String group, String members) {
        if (!features.contains(Feature.UNDECLARED)) {
            groupings.add(List.of(classification, group, members));
        }
    }

    private FigureTable table(Set<Cell> blanks, Random random) {
        List<String> columns = new ArrayList<>(List.of(Columns.ITEM, Columns.TIME));
        LABELS.stream()
                .filter(column -> counts.keySet().stream()
                        .anyMatch(cell -> !cell.get(column).isEmpty()))
                .forEach(columns::add);
        columns.addAll(List.of(Columns.VALUE, Columns.CV, Columns.SOURCE));
        FigureTable.Builder table = FigureTable.builder(columns).origin("line");
        counts.forEach((cell, count) -> {
            Item item = cell.item();
            double cv = !item.isAccounted()
                    ? Double.NaN
                    : item == Item.POPULATION ? 0.005 : item.kind() == Item.Kind.COUNT ? 0.03 : 0.1;
            boolean noisy = features.contains(Feature.NOISE) && item.isAccounted();
            double value = noisy ? Math.rint(count * (1 + cv * random.nextGaussian())) : count;
            addRow(table, cell, blanks.contains(cell) ? Double.NaN : value, cv, AwkwardStudies.REGISTER);
            if (features.contains(Feature.RIVAL_SOURCES) && (item == Item.POPULATION || item == Item.DEATHS)) {
                addRow(table, cell, AwkwardStudies.SURVEY_FACTOR * count, 0.1, AwkwardStudies.SURVEY);
            }
        });
        return table.build();
    }

    private void addRow(FigureTable.Builder table, Cell cell, double value, double cv, String source) {
        int row = table.addRow();
        table.set(row, Columns.ITEM, cell.item().key()).set(row, Columns.TIME, dates.get(cell.date()));
        cell.labels().forEach((column, label) -> table.set(row, column, label));
        table.set(row, Columns.VALUE, value).set(row, Columns.CV, cv).set(row, Columns.SOURCE, source);
        if (kind == Kind.COUNTS && (cell.item() == Item.DEATHS || cell.item() == Item.MOVES)) {
            table.set(row, Columns.INTERVAL, times.get(last) - times.get(last - 1));
        }
    }
}

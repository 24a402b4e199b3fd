package org.graunt.account.prepare.draft;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.Item;

/**
 * Which figures count people that other figures of the same item and time count in more detail: a Total, a grouping, an
 * age group beside the ages within it, or a Lexis square beside its triangles. A sum with nothing within it is not one.
 */
public final class Containment {
    /** The columns of the age that a figure is given by. */
    public static final List<String> AGES = List.of(Columns.AGE, Columns.mother(Columns.AGE));

    /** Relative. */
    private static final double SAME = 1e-9;

    private final Draft draft;
    private final List<String> columns;

    /** The figures within each sum, with the narrowest sums first. */
    private final Map<Figure, List<Figure>> within = new LinkedHashMap<>();

    /** The ages that the figures of each item have in each column. */
    private final Map<List<Object>, Set<AgeGroup>> ages = new HashMap<>();

    private final Map<List<Object>, Boolean> wideAges = new HashMap<>();

    /** Looks for sums over the labels in some columns. */
    public Containment(Draft draft, List<Figure> figures, List<String> columns) {
        this.draft = draft;
        this.columns = columns.stream().filter(draft.columns::contains).toList();
        figures.stream()
                .filter(Figure::isAdditive)
                .collect(Collectors.groupingBy(Figure::item, LinkedHashMap::new, Collectors.toList()))
                .forEach(this::search);
    }

    /** Looks for sums over the ages. */
    public static Containment ofAges(Draft draft, List<Figure> figures) {
        return new Containment(draft, figures, AGES);
    }

    /** Looks for sums over the ages, and for squares beside their triangles. */
    public static Containment ofAgesAndTriangles(Draft draft, List<Figure> figures) {
        return new Containment(draft, figures, List.of(Columns.AGE, Columns.mother(Columns.AGE), Columns.TRIANGLE));
    }

    /** Looks for sums of every kind. */
    static Containment ofAll(Draft draft, List<Figure> figures) {
        List<String> columns = new ArrayList<>(draft.columns);
        columns.removeIf(column -> Columns.isReserved(column) && !column.equals(Columns.TRIANGLE));
        return new Containment(draft, figures, columns);
    }

    private void search(Item item, List<Figure> figures) {
        Map<Figure, List<String>> shapes = new LinkedHashMap<>();
        for (String column : columns) {
            Set<String> labels =
                    figures.stream().map(figure -> label(figure, column)).collect(Collectors.toSet());
            if (Columns.holdsAges(column)) {
                ages.put(
                        List.of(item, column),
                        labels.stream()
                                .flatMap(label -> draft.age(label).stream())
                                .collect(Collectors.toSet()));
            }
            Set<String> wide = labels.stream()
                    .filter(label -> isWide(item, column, label, labels))
                    .collect(Collectors.toSet());
            if (!wide.isEmpty()) {
                figures.stream()
                        .filter(figure -> wide.contains(label(figure, column)))
                        .forEach(figure -> shapes.computeIfAbsent(figure, unused -> new ArrayList<>())
                                .add(column));
            }
        }
        Map<Figure, List<Figure>> found = new LinkedHashMap<>();
        shapes.keySet().stream()
                .collect(Collectors.groupingBy(shapes::get, LinkedHashMap::new, Collectors.toList()))
                .forEach((shape, sums) -> {
                    Function<Figure, List<String>> rest = labelsOutside(shape);
                    Map<List<String>, List<Figure>> alike = figures.stream().collect(Collectors.groupingBy(rest));
                    for (Figure sum : sums) {
                        List<Figure> inner = alike.getOrDefault(rest.apply(sum), List.of()).stream()
                                .filter(other -> isWithin(other, sum, shape))
                                .toList();
                        if (!inner.isEmpty()) {
                            found.put(sum, inner);
                        }
                    }
                });
        found.entrySet().stream()
                .sorted(Comparator.comparingInt(sum -> sum.getValue().size()))
                .forEach(sum -> within.put(sum.getKey(), sum.getValue()));
    }

    private static String label(Figure figure, String column) {
        return column.equals(Columns.TRIANGLE) ? figure.triangle() : figure.label(column);
    }

    private boolean isWide(Item item, String column, String label, Set<String> labels) {
        String name = Columns.unqualified(column);
        if (label.isEmpty() && (column.equals(Columns.TRIANGLE) || column.equals(Columns.mother(name)))) {
            return labels.size() > 1;
        }
        return draft.isSum(name, label)
                || (Columns.holdsAges(column)
                        && draft.isAge(
                                label, age -> !agesWithin(item, column, age).isEmpty()));
    }

    private List<AgeGroup> agesWithin(Item item, String column, AgeGroup wide) {
        return ages.getOrDefault(List.of(item, column), Set.of()).stream()
                .filter(age -> !age.equals(wide) && wide.contains(age))
                .sorted()
                .toList();
    }

    private Function<Figure, List<String>> labelsOutside(List<String> shape) {
        List<String> kept = draft.labelColumns().stream()
                .filter(column -> !shape.contains(column))
                .toList();
        List<String> names = kept.stream().map(Columns::unqualified).toList();
        Function<Figure, List<String>> when = CellKeys.only(draft, Columns.TIME::equals);
        // A figure with one age has it at both ends, so its destination changes with its origin.
        return figure -> {
            List<String> labels = new ArrayList<>(when.apply(figure));
            for (int c = 0; c < kept.size(); c++) {
                boolean follows = shape.contains(names.get(c))
                        && figure.label(kept.get(c)).equals(figure.text(names.get(c)))
                        && kept.get(c).equals(Columns.to(names.get(c)));
                labels.add(follows ? "" : draft.spelt(names.get(c), figure.label(kept.get(c))));
            }
            return labels;
        };
    }

    private boolean isWithin(Figure figure, Figure sum, List<String> shape) {
        boolean narrower = false;
        for (String column : shape) {
            String wide = label(sum, column);
            String own = label(figure, column);
            boolean square = column.equals(Columns.TRIANGLE);
            if (!square && !draft.holds(column, wide, own)) {
                return false;
            }
            narrower |= square ? !own.isEmpty() : !draft.holds(column, own, wide);
        }
        if (!narrower || draft.age(sum).isEmpty()) {
            return narrower;
        }
        return draft.isSameBasis(sum, figure)
                && (sum.triangle().isEmpty() || sum.triangle().equals(figure.triangle()));
    }

    /** The figures that have others within them, the narrowest first. */
    public Set<Figure> sums() {
        return within.keySet();
    }

    /** The figures within a sum that are from its own source, or failing those the ones from other sources. */
    public List<Figure> within(Figure sum) {
        List<Figure> all = within.getOrDefault(sum, List.of());
        List<Figure> own = all.stream()
                .filter(figure -> figure.source().equals(sum.source()))
                .toList();
        return own.isEmpty() ? all : own;
    }

    /** Whether some of the figures within a sum are from its own source. */
    public boolean hasOwnParts(Figure sum) {
        return within(sum).get(0).source().equals(sum.source());
    }

    /** Whether only its ages, and no declaration, say that a figure holds the others. */
    boolean isUndeclared(Figure sum) {
        String column = sum.ageColumn();
        return !draft.isSum(Columns.AGE, sum.text(column))
                && draft.age(sum).isPresent()
                && within(sum).stream().allMatch(figure -> !draft.age(figure).equals(draft.age(sum)));
    }

    /** Whether the figures within a sum make up the whole of it. Ages 85+ alone are only some of 65+. */
    public boolean isMadeUp(Figure sum) {
        if (!isUndeclared(sum)) {
            return true;
        }
        AgeGroup wide = draft.ageOf(sum);
        String column = sum.ageColumn();
        boolean filled = wideAges.computeIfAbsent(
                List.of(sum.item(), column, wide),
                unused -> gaps(wide, agesWithin(sum.item(), column, wide)).isEmpty());
        return filled || valueWithin(sum) >= sum.value() * (1 - SAME);
    }

    /** The ages of a group that none of some others covers. */
    static List<AgeGroup> gaps(AgeGroup whole, Collection<AgeGroup> pieces) {
        List<AgeGroup> gaps = new ArrayList<>();
        double reached = whole.from();
        for (AgeGroup piece : new TreeSet<>(pieces)) {
            if (piece.from() > reached && reached < whole.to()) {
                gaps.add(new AgeGroup(reached, Math.min(piece.from(), whole.to())));
            }
            reached = Math.max(reached, piece.to());
        }
        if (reached < whole.to()) {
            gaps.add(new AgeGroup(reached, whole.to()));
        }
        return gaps;
    }

    /** What the finest figures within a sum come to, with each cell once. */
    public double valueWithin(Figure sum) {
        List<Figure> finest = within(sum).stream()
                .filter(figure -> !within.containsKey(figure))
                .toList();
        return Figure.sum(Rivals.means(draft, finest));
    }

    /** The figures without which every person is counted once in each cell: the sums, or else the details of a wider age. */
    public Set<Figure> repeated() {
        Set<Figure> repeated = new HashSet<>();
        for (Figure sum : sums()) {
            repeated.addAll(isMadeUp(sum) ? List.of(sum) : within(sum));
        }
        return repeated;
    }

    /** Some figures with every person once: no age group beside the ages within it, and each cell's sources as their mean. */
    public static List<Figure> distinct(Draft draft, List<Figure> figures) {
        Set<Figure> repeated = ofAges(draft, figures).repeated();
        return Rivals.means(
                draft,
                figures.stream().filter(figure -> !repeated.contains(figure)).toList());
    }
}

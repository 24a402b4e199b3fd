package org.graunt.account.prepare.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.Wording;
import org.graunt.table.labels.Spelling;

/**
 * Finds labels that are sums of others though nobody declared them, such as "Both sexes", or a country among its regions.
 * During a step they count as groupings. A label is taken for a sum if its name says so and its figures agree, or if so many
 * of its figures agree that this cannot be chance. With less evidence it is only pointed out.
 */
public final class UndeclaredSums {
    private static final Pattern NAMED = Pattern.compile(Wording.WORDS_FOR_TOTAL);

    /** Relative. Published totals miss their parts by rounding, and by small residual categories. */
    private static final double AGREES = 1e-3;

    /** Relative, for a label whose name says that it is a total. */
    private static final double ROUGHLY = 0.1;

    /** The number of different values that must agree, and their share of all. */
    private static final int ENOUGH_VALUES = 4;

    private static final double ENOUGH_SHARE = 0.9;

    /** The figures of a large study that are compared. */
    private static final int ENOUGH_FIGURES = 2000;

    /** Up to this number of labels, every subset of them is tried as the members. */
    private static final int MOST_FOR_SUBSETS = 12;

    private final Draft draft;
    private final String name;

    private final Map<String, List<String>> certain = new LinkedHashMap<>();
    private final Map<String, List<String>> doubtful = new LinkedHashMap<>();

    /** The value of each label, among figures that agree in every other label and in their source. */
    private final Map<List<Object>, Map<String, Double>> families = new LinkedHashMap<>();

    private UndeclaredSums(Draft draft, String name, List<Figure> figures) {
        this.draft = draft;
        this.name = name;
        Set<String> labels =
                figures.stream().map(figure -> figure.text(name)).collect(Collectors.toCollection(HashSet::new));
        labels.removeIf(label -> draft.isSum(name, label));
        if (labels.size() < 3 && labels.stream().noneMatch(UndeclaredSums::isNamed)) {
            return;
        }
        List<String> all = labels.stream().sorted().toList();
        Function<Figure, List<String>> others = CellKeys.of(draft, name);
        sample(figures, labels).stream()
                .filter(figure -> labels.contains(figure.text(name)) && !figure.isBlank())
                .forEach(figure -> families.computeIfAbsent(
                                List.of(others.apply(figure), figure.source()), unused -> new LinkedHashMap<>())
                        .put(figure.text(name), figure.value()));
        // A subtotal may be given for only some items or ages, so it is looked for where the most labels are given.
        Map<Set<String>, Map<String, double[]>> sizes = new HashMap<>();
        families.values().forEach(family -> {
            Map<String, double[]> own = sizes.computeIfAbsent(family.keySet(), unused -> new LinkedHashMap<>());
            family.forEach((label, value) -> own.computeIfAbsent(label, unused -> new double[1])[0] += value);
        });
        sizes.values().stream()
                .sorted(Comparator.comparingInt((Map<String, double[]> own) -> -own.size())
                        .thenComparingDouble(own -> -Vectors.sum(own.values(), size -> size[0])))
                .forEach(own -> {
                    if (labels.removeAll(own.keySet())) {
                        search(own);
                    }
                });
        // Where a total never stands beside two other labels, as when they are blank or from another source, its name
        // must do.
        for (String label : all) {
            if (isNamed(label)
                    && label.length() > 1
                    && all.size() > 2
                    && sizes.keySet().stream().noneMatch(own -> own.size() > 2 && own.contains(label))) {
                certain.put(
                        label,
                        all.stream()
                                .filter(other -> !isNamed(other) && !certain.containsKey(other))
                                .toList());
            }
        }
        doubtful.keySet().removeAll(certain.keySet());
    }

    /** Whole tables of one item and time: the first until there are enough, and any other that has a further label. */
    private List<Figure> sample(List<Figure> figures, Set<String> labels) {
        Map<Item, Map<String, List<Figure>>> tables = figures.stream()
                .collect(Collectors.groupingBy(
                        Figure::item,
                        TreeMap::new,
                        Collectors.groupingBy(figure -> figure.text(Columns.TIME), TreeMap::new, Collectors.toList())));
        Set<String> unseen = new HashSet<>(labels);
        List<Figure> sample = new ArrayList<>();
        tables.values().stream().flatMap(byTime -> byTime.values().stream()).forEach(table -> {
            if (sample.size() < Math.max(ENOUGH_FIGURES, 2 * ENOUGH_VALUES * labels.size())
                    || (!unseen.isEmpty() && table.stream().anyMatch(figure -> unseen.contains(figure.text(name))))) {
                sample.addAll(table);
                table.forEach(figure -> unseen.remove(figure.text(name)));
            }
        });
        return sample;
    }

    /** Finds such sums, and adds them to the groupings of the draft until {@link GroupingRows#forget} is called. */
    public static List<UndeclaredSums> assume(Draft draft) {
        List<Figure> counts = draft.where(row -> row.isAdditive()
                && row.item().kind() != Item.Kind.DIFFERENCE
                && !row.item().hasDestination()
                && !row.item().isOneSided());
        List<UndeclaredSums> found = new ArrayList<>();
        for (String name : draft.classifications()) {
            if (!name.equals(Columns.AGE)) {
                UndeclaredSums sums = new UndeclaredSums(draft, name, counts);
                draft.groupings.assume(name, sums.certain);
                found.add(sums);
            }
        }
        return found;
    }

    private void search(Map<String, double[]> sizes) {
        sizes.entrySet().removeIf(label -> certain.containsKey(label.getKey()) || !(label.getValue()[0] > 0));
        ToDoubleFunction<String> size = label -> Objects.requireNonNull(sizes.get(label))[0];
        if (sizes.size() > MOST_FOR_SUBSETS) {
            Nesting.groupsOf(sizes, AGREES * AGREES).forEach(this::judge);
        }
        List<String> rising = sizes.keySet().stream()
                .sorted(Comparator.comparingDouble(size)
                        .thenComparing(UndeclaredSums::isNamed)
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
        List<String> plain = new ArrayList<>();
        double all = 0;
        for (String label : rising) {
            double own = size.applyAsDouble(label);
            if (!certain.containsKey(label)
                    && plain.size() > 1
                    && Math.abs(all - own) <= tolerance(label, own, plain.size())) {
                judge(label, List.copyOf(plain));
            } else if (isNamed(label) && label.length() > 1 && !plain.isEmpty()) {
                doubtful.put(label, List.copyOf(plain));
            }
            if (rising.size() <= MOST_FOR_SUBSETS) {
                searchSubsets(label, own, plain, size);
            }
            if (!certain.containsKey(label)) {
                plain.add(label);
                all += own;
            }
        }
    }

    private void searchSubsets(String label, double own, List<String> plain, ToDoubleFunction<String> size) {
        for (int subset = 3; subset < (1 << plain.size()) - 1 && !certain.containsKey(label); subset++) {
            int bits = subset;
            List<String> members = Indexes.select(plain, m -> (bits >> m & 1) != 0);
            if (members.size() > 1
                    && Math.abs(members.stream().mapToDouble(size).sum() - own) <= AGREES * own
                    && agreeing(label, members) >= ENOUGH_VALUES) {
                certain.put(label, members);
            }
        }
    }

    private static boolean isNamed(String label) {
        return NAMED.matcher(Wording.folded(label)).matches();
    }

    private double tolerance(String label, double size, int members) {
        double unit = Math.min(draft.knowledge().roundingUnit(), 10 * AGREES * size);
        return Math.max((isNamed(label) ? ROUGHLY : AGREES) * size, unit * Math.sqrt(members));
    }

    private void judge(String label, List<String> members) {
        int agreeing = agreeing(label, members);
        if (agreeing >= (isNamed(label) ? 1 : ENOUGH_VALUES)) {
            certain.put(label, members);
        } else if (agreeing > 0 || isNamed(label)) {
            doubtful.put(label, members);
        }
    }

    /** How many different values of a label are the sum of some others', or 0 if too many are not. */
    private int agreeing(String label, List<String> members) {
        Set<Double> agreeing = new HashSet<>();
        double compared = 0;
        double agreed = 0;
        for (Map<String, Double> family : families.values()) {
            double own = family.getOrDefault(label, 0.0);
            double parts = own > 0 ? Vectors.sum(members, member -> family.getOrDefault(member, 0.0)) : 0;
            if (parts > 0) {
                compared += own;
                if (Math.abs(parts - own) <= tolerance(label, own, members.size())) {
                    agreed += own;
                    agreeing.add(own);
                }
            }
        }
        return agreed >= ENOUGH_SHARE * compared ? agreeing.size() : 0;
    }

    /** Warns of these sums if a step joins or divides the labels of their classification. No later check could find them. */
    public void warn(String classification) {
        if (!name.equals(classification)) {
            return;
        }
        String remedy = "If it is their sum, call it Total or declare it as a grouping.";
        String more =
                certain.size() > 1 ? ", and " + Wording.count(certain.size() - 1L, "other label") + " likewise" : "";
        certain.entrySet().stream()
                .findFirst()
                .ifPresent(sum -> draft.warn(words(sum, "is") + more + ", so it is taken for a subtotal.", remedy));
        doubtful.entrySet().stream()
                .findFirst()
                .ifPresent(sum -> draft.warn(words(sum, "may be") + ", so those people may be counted twice.", remedy));
    }

    private String words(Map.Entry<String, List<String>> sum, String verb) {
        List<String> members = sum.getValue().stream().sorted().toList();
        return "the " + Columns.inWords(name) + " \"" + (sum.getKey().isEmpty() ? Spelling.BLANK : sum.getKey()) + "\" "
                + verb + " the sum of " + Wording.firstFew(members.size(), members::get);
    }
}

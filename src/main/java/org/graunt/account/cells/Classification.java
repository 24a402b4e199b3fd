package org.graunt.account.cells;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.TextColumn;

/** The numbered labels of one classification. Spellings of one age group share a number. */
public final class Classification {
    public static final int BLANK = 0;
    public static final int TOTAL = 1;
    static final int NOT_AN_AGE = -1;

    private final String name;
    private final List<String> labels = new ArrayList<>(List.of("", Columns.TOTAL));
    private final Map<String, Integer> numbers = new HashMap<>(Map.of("", BLANK, Columns.TOTAL, TOTAL));
    private final Map<Integer, AgeGroup> ages = new HashMap<>();
    private final Map<AgeGroup, Integer> ageNumbers = new HashMap<>();

    private final BitSet groups = new BitSet();
    private final Map<Integer, Set<Integer>> parents = new HashMap<>();
    private final Map<Integer, int[]> ancestors = new ConcurrentHashMap<>();

    Classification(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    public boolean isAge() {
        return name.equals(Columns.AGE);
    }

    public int size() {
        return labels.size();
    }

    public String label(int number) {
        return labels.get(number);
    }

    /** Its labels by number, which start with the blank and Total. */
    List<String> labels() {
        return Collections.unmodifiableList(labels);
    }

    /** The label's number, or -1 if the table has no such label. */
    public int find(String label) {
        return numbers.getOrDefault(label, -1);
    }

    public Optional<AgeGroup> age(int number) {
        return Optional.ofNullable(ages.get(number));
    }

    /** Orders labels by age or else as they first appear, with groups and Total last. */
    public Comparator<String> order() {
        return Comparator.comparing((String label) -> find(label) == TOTAL)
                .thenComparing(label -> find(label) >= 0 && isGroup(find(label)))
                .thenComparing(label -> age(find(label)).orElse(new AgeGroup(0, 0)))
                .thenComparingInt(this::find);
    }

    /** Takes in a column's labels, and gives the number for each of its codes. */
    int[] read(TextColumn column) {
        return column.dictionary().stream().mapToInt(this::add).toArray();
    }

    /** The number of a label, which is new if the label is. */
    public int add(String text) {
        String label = text.strip();
        if (Columns.isTotal(label)) {
            return TOTAL;
        }
        Integer known = numbers.get(label);
        if (known != null) {
            return known;
        }
        int number = labels.size();
        if (isAge()) {
            Optional<AgeGroup> age = AgeGroup.parse(label);
            if (age.isEmpty()) {
                return NOT_AN_AGE;
            }
            number = ageNumbers.computeIfAbsent(age.get(), unused -> labels.size());
            ages.put(number, age.get());
        }
        if (number == labels.size()) {
            labels.add(label);
        }
        numbers.put(label, number);
        return number;
    }

    /** Makes one label a member of another. */
    void join(int member, int group) {
        groups.set(group);
        parents.computeIfAbsent(member, unused -> new TreeSet<>()).add(group);
        ancestors.clear();
    }

    /** Whether a label is a declared sum of others. */
    public boolean isGroup(int label) {
        return groups.get(label);
    }

    /** Every group that holds a label, directly or through another. */
    public int[] groupsOf(int label) {
        return ancestors.computeIfAbsent(
                label, unused -> above(label).distinct().toArray());
    }

    private IntStream above(int label) {
        return parents.getOrDefault(label, Set.of()).stream()
                .flatMapToInt(group -> IntStream.concat(IntStream.of(group), above(group)));
    }

    /** Whether a label is another, or one of its members. */
    public boolean isWithin(int label, int group) {
        return label == group || IntStream.of(groupsOf(label)).anyMatch(holder -> holder == group);
    }
}

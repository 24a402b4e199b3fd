package org.graunt.account;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.TextColumn;

/** The numbered labels of one classification. Spellings of one age group share a number. */
final class Classification {
    static final int BLANK = 0;
    static final int TOTAL = 1;
    static final int NOT_AN_AGE = -1;

    private final String name;
    private final List<String> labels = new ArrayList<>(List.of("", Columns.TOTAL));
    private final Map<String, Integer> numbers = new HashMap<>(Map.of("", BLANK, Columns.TOTAL, TOTAL));
    private final Map<Integer, AgeGroup> ages = new HashMap<>();
    private final Map<AgeGroup, Integer> ageNumbers = new HashMap<>();

    Classification(String name) {
        this.name = name;
    }

    String name() {
        return name;
    }

    boolean isAge() {
        return name.equals(Columns.AGE);
    }

    int size() {
        return labels.size();
    }

    String label(int number) {
        return labels.get(number);
    }

    /** The label's number, or -1 if the table has no such label. */
    int find(String label) {
        return numbers.getOrDefault(label, -1);
    }

    Optional<AgeGroup> age(int number) {
        return Optional.ofNullable(ages.get(number));
    }

    /** Orders labels by age or else as they first appear, with Total last. */
    Comparator<String> order() {
        return Comparator.comparing((String label) -> find(label) == TOTAL)
                .thenComparing(label -> age(find(label)).orElse(new AgeGroup(0, 0)))
                .thenComparingInt(this::find);
    }

    /** Takes in a column's labels, and gives the number for each of its codes. */
    int[] read(TextColumn column) {
        return column.dictionary().stream().mapToInt(this::add).toArray();
    }

    private int add(String text) {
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
}

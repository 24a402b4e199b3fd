package org.graunt.table.labels;

import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.graunt.table.Columns;
import org.graunt.table.StateSpace;

/** What a list of terms chooses. Labels of one column are alternatives, and all else must hold together. */
public final class ChosenLabels {
    /** What an empty list chooses. */
    public static final ChosenLabels EVERYTHING = new ChosenLabels(List.of());

    private final List<LabelTerm> terms;
    private final Map<String, Predicate<String>> tests = new LinkedHashMap<>();

    public ChosenLabels(List<LabelTerm> terms) {
        this.terms = List.copyOf(terms);
        terms.forEach(term -> tests.computeIfAbsent(term.column(), this::test));
    }

    /** Some labels of each of some columns, just as they are spelt. */
    public static ChosenLabels of(Map<String, Set<String>> labels) {
        return new ChosenLabels(labels.entrySet().stream()
                .map(own -> new LabelTerm(
                        own.getKey(), LabelTerm.IS, "", List.copyOf(own.getValue()), own.getValue()::contains))
                .toList());
    }

    private Predicate<String> test(String column) {
        List<LabelTerm> own =
                terms.stream().filter(term -> term.column().equals(column)).toList();
        List<LabelTerm> offered = own.stream().filter(LabelTerm::isAlternative).toList();
        Map<String, Boolean> answers = new ConcurrentHashMap<>();
        return text -> answers.computeIfAbsent(
                text,
                label -> (offered.isEmpty()
                                || offered.stream()
                                        .anyMatch(term -> term.holds().test(label)))
                        && own.stream()
                                .allMatch(term ->
                                        term.isAlternative() || term.holds().test(label)));
    }

    public List<LabelTerm> terms() {
        return terms;
    }

    /** The columns that are mentioned. */
    public Set<String> columns() {
        return tests.keySet();
    }

    public boolean allows(String column, String label) {
        return tests.getOrDefault(column, unused -> true).test(label);
    }

    /** Those of a column's labels that are allowed. */
    public List<String> among(String column, Collection<String> labels) {
        return labels.stream().filter(label -> allows(column, label)).toList();
    }

    /** Whether something with these labels, by column, is chosen. */
    public boolean matches(UnaryOperator<String> labelIn) {
        for (Map.Entry<String, Predicate<String>> test : tests.entrySet()) {
            if (!test.getValue().test(labelIn.apply(test.getKey()))) {
                return false;
            }
        }
        return true;
    }

    /** Whether a state is chosen, whatever is said of destinations. */
    public boolean matches(StateSpace states, int state) {
        return matches(states, state, name -> name);
    }

    public BitSet states(StateSpace states) {
        return states(states, name -> name);
    }

    /** The states that are chosen as destinations, if the terms speak of any. */
    public Optional<BitSet> destinations(StateSpace states) {
        return states.classifications().stream().map(Columns::to).anyMatch(tests::containsKey)
                ? Optional.of(states(states, Columns::to))
                : Optional.empty();
    }

    private BitSet states(StateSpace states, UnaryOperator<String> column) {
        BitSet chosen = new BitSet();
        IntStream.range(0, states.size())
                .filter(state -> matches(states, state, column))
                .forEach(chosen::set);
        return chosen;
    }

    private boolean matches(StateSpace states, int state, UnaryOperator<String> column) {
        return states.classifications().stream()
                .allMatch(name -> allows(column.apply(name), states.label(state, name)));
    }
}

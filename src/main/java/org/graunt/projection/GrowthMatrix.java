package org.graunt.projection;

import java.util.List;
import java.util.Optional;
import org.graunt.account.IntervalAccount;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.StateNames;
import org.graunt.markov.TypedMatrix;
import org.graunt.numeric.NonNegativeMatrix;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;

/** The people in each state at the end of an interval, for each person in each state at its start. */
public final class GrowthMatrix {
    private final StateSpace states;
    private final NonNegativeMatrix entries;
    private final double years;
    private final Optional<Components> components;
    private final List<Problem> warnings;

    /** The two parts of an account's growth matrix. */
    record Components(CoefficientMatrix coefficients, NonNegativeMatrix births) {}

    private GrowthMatrix(
            StateSpace states,
            NonNegativeMatrix entries,
            double years,
            Optional<Components> components,
            List<Problem> warnings) {
        this.states = states;
        this.entries = entries;
        this.years = years;
        this.components = components;
        this.warnings = List.copyOf(warnings);
    }

    /** An account's coefficients, plus its births over the same divisors. */
    public static GrowthMatrix fromAccount(IntervalAccount account, CoefficientMatrix coefficients) {
        StateSpace states = coefficients.states();
        if (coefficients.edges().length > 0) {
            throw new DataException(
                    StateNames.of(states, coefficients.edges()),
                    "people end the interval here, but the account does not say what becomes of them, so it cannot be"
                            + " projected.",
                    states.hasAges()
                            ? "Extend it to all ages, from births to an open group such as 85+."
                            : "Give every state a population at " + account.start() + ".");
        }
        Fertility fertility = new Fertility(account, coefficients);
        return new GrowthMatrix(
                states,
                coefficients.survival().plus(fertility.rates()),
                coefficients.years(),
                Optional.of(new Components(coefficients, fertility.rates())),
                fertility.warnings());
    }

    /** The {@code growth} rows of a table's latest time. */
    public static GrowthMatrix fromFigures(FigureTable figures) {
        TypedMatrix typed = TypedMatrix.read(figures, Item.GROWTH);
        StateSpace states = typed.states();
        NonNegativeMatrix.Builder entries = NonNegativeMatrix.builder(states.size());
        typed.entries().forEach(entry -> entries.add(entry.to(), entry.from(), entry.value()));
        return new GrowthMatrix(states, entries.build(), typed.years(), Optional.empty(), deadEnds(typed));
    }

    /** A destination that is never an origin is usual at the oldest age, and elsewhere likely to be a slip. */
    private static List<Problem> deadEnds(TypedMatrix typed) {
        StateSpace states = typed.states();
        boolean[] isOrigin = new boolean[states.size()];
        typed.entries().forEach(entry -> isOrigin[entry.from()] = true);
        int[] ends = typed.entries().stream()
                .mapToInt(TypedMatrix.Entry::to)
                .filter(to -> !isOrigin[to])
                .filter(to -> !states.hasAges() || !states.age(to).equals(states.age(states.size() - 1)))
                .distinct()
                .toArray();
        return ends.length == 0
                ? List.of()
                : List.of(Problem.warning(
                        StateNames.of(states, ends),
                        "it is a destination but never an origin, so everyone in it is gone after one interval.",
                        "If some stay or move on, add its growth rows; if it is misspelt, correct it."));
    }

    public StateSpace states() {
        return states;
    }

    /** The matrix, with origins in columns. */
    public NonNegativeMatrix entries() {
        return entries;
    }

    /** The length of one step. */
    public double years() {
        return years;
    }

    /** Survival and births apart, unless the matrix was typed. */
    Optional<Components> components() {
        return components;
    }

    public List<Problem> warnings() {
        return warnings;
    }

    public String assumption() {
        if (components.isEmpty()) {
            return "The growth matrix stays as given, and nobody is added from outside it.";
        }
        return "This interval's rates of birth, death and movement last, with no migration to or from abroad."
                + (components.get().coefficients().isFromMoves()
                        ? " Nobody moves more than once in an interval, and changes in age structure are ignored."
                        : "");
    }
}

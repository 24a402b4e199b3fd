package org.graunt.lifetable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.numeric.SquareMatrix;
import org.graunt.table.AgeGroup;

/** A multistate life table: the functions that hold for a person in a state at an age, whatever the radix. */
public final class LifeTable {
    private final Group group;
    private final List<AgeStep> steps;
    private final SquareMatrix[] expectancies;

    /** How people pass into the open age group in a projection. */
    public enum OpenAge {
        /** The last two groups both survive into it, by T(z) T(z-h)^-1. */
        POOLED,
        /** Willekens and Rogers's L(z) L(z-h)^-1, with nobody kept in it. This can pass 1. */
        ROGERS
    }

    /** The steps must follow one another without gaps. */
    public LifeTable(Group group, List<AgeStep> steps) {
        this.group = group;
        this.steps = List.copyOf(steps);
        expectancies = new SquareMatrix[steps.size() + 1];
        expectancies[steps.size()] = SquareMatrix.zero(group.size());
        // Willekens's (58) needs no inverse of the survivors, so a state may be empty.
        for (int x = steps.size() - 1; x >= 0; x--) {
            AgeStep step = steps.get(x);
            expectancies[x] = step.years().plus(expectancies[x + 1].times(step.probabilities()));
        }
    }

    public Group group() {
        return group;
    }

    public List<AgeStep> steps() {
        return steps;
    }

    public List<AgeGroup> ages() {
        return steps.stream().map(AgeStep::age).toList();
    }

    /** Whether it follows everyone until death. If not, its expectancies count only the years before its end. */
    public boolean isComplete() {
        return steps.get(steps.size() - 1).isOpen();
    }

    /** Whether it knows the moves within every step, rather than only the transitions. */
    public boolean hasRates() {
        return steps.stream().allMatch(step -> step.movement().isPresent());
    }

    /** The years to come in each state, by the state at the start of a step. Past the last step they are 0. */
    public SquareMatrix expectancies(int step) {
        return expectancies[step];
    }

    /**
     * The shares of an age group who are in each state one width later: S(x) = L(x+h) L(x)^-1. There are none where the
     * next group has another width, at the end of a closed table, or where L is singular. Entries can be negative.
     */
    public Optional<SquareMatrix> survivorship(int step, OpenAge rule) {
        AgeStep own = steps.get(step);
        if (own.isOpen()) {
            return step > 0 && rule == OpenAge.POOLED ? survivorship(step - 1, rule) : Optional.empty();
        }
        if (step + 1 == steps.size()) {
            return Optional.empty();
        }
        AgeStep next = steps.get(step + 1);
        if (!next.isOpen() && next.width() != own.width()) {
            return Optional.empty();
        }
        SquareMatrix base = next.isOpen() && rule == OpenAge.POOLED ? expectancies[step] : own.years();
        return base.inverse()
                .map(inverse -> next.years().times(own.probabilities()).times(inverse));
    }

    /** The same table with its ages from one step on as one open group, whose constant rates give the same years. */
    LifeTable closedFrom(int step) {
        if (step == steps.size() - 1) {
            return this;
        }
        SquareMatrix years = expectancies[step];
        Optional<AgeStep.Movement> movement = steps.get(steps.size() - 1)
                .movement()
                .flatMap(last -> years.inverse()
                        .map(matrix -> new AgeStep.Movement(Rates.ofMatrix(matrix), last.rule(), years)));
        List<AgeStep> kept = new ArrayList<>(steps.subList(0, step));
        kept.add(new AgeStep(
                new AgeGroup(steps.get(step).age().from(), Double.POSITIVE_INFINITY),
                Double.POSITIVE_INFINITY,
                SquareMatrix.zero(group.size()),
                years,
                movement));
        return new LifeTable(group, kept);
    }

    /** The shares of an interval's births who are in each state at its end, if the table starts at birth: L(0) / h. */
    public Optional<SquareMatrix> birthSurvivorship() {
        AgeStep first = steps.get(0);
        return group.hasAges() && first.age().from() == 0 && !first.isOpen()
                ? Optional.of(first.years().times(1 / first.width()))
                : Optional.empty();
    }
}

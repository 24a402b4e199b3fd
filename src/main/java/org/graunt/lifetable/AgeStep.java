package org.graunt.lifetable;

import java.util.Optional;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;

/**
 * What happens within one age group to a person in each state at its start.
 *
 * @param age the group as it is labelled
 * @param width its years, or infinity where it closes the table with everyone's death
 * @param probabilities of being in each state at its end
 * @param years lived in each state within it
 * @param movement absent where the step comes from transitions, so that the moves within it are unknown
 */
public record AgeStep(
        AgeGroup age, double width, SquareMatrix probabilities, SquareMatrix years, Optional<Movement> movement) {
    /** How far below 0 rounding alone can put a probability. */
    private static final double ROUNDING = 1e-12;

    /**
     * The rates behind a step.
     *
     * @param yearsAtRisk the years that give the numbers of moves when multiplied by the rates
     */
    public record Movement(Rates rates, StepRule rule, SquareMatrix yearsAtRisk) {}

    /** A step from probabilities alone, in which survivors change in a straight line. */
    public static AgeStep ofTransitions(AgeGroup age, double width, SquareMatrix probabilities) {
        SquareMatrix years =
                SquareMatrix.identity(probabilities.size()).plus(probabilities).times(width / 2);
        return new AgeStep(age, width, probabilities, years, Optional.empty());
    }

    /** Whether a number cannot be a probability. */
    public static boolean isImproper(double probability) {
        return probability < -ROUNDING || probability > 1 + ROUNDING;
    }

    public boolean isOpen() {
        return Double.isInfinite(width);
    }

    public Optional<Rates> rates() {
        return movement.map(Movement::rates);
    }

    /** The probabilities over the first years of the step: by its rates if they are constant, or else in a straight line. */
    public SquareMatrix after(double elapsed) {
        SquareMatrix start = SquareMatrix.identity(probabilities.size());
        return movement.filter(known -> elapsed > 0 && known.rule().method() == LifeTableMethod.EXPONENTIAL)
                .flatMap(known -> StepRule.of(
                                LifeTableMethod.EXPONENTIAL, known.rule().stayers())
                        .step(age, elapsed, known.rates()))
                .map(AgeStep::probabilities)
                .orElseGet(() -> start.plus(elapsed / width, probabilities.minus(start)));
    }

    /** The probability of dying within the step, by the state at its start. */
    public double[] dying() {
        double[] surviving = probabilities.columnSums();
        return rates().filter(unused -> !isOpen())
                .map(rates -> years.weightedSums(rates.deaths()))
                .orElseGet(() -> Vectors.of(surviving.length, from -> 1 - surviving[from]));
    }

    /** The deaths among some people: by the state that they die in, or without rates by the one that they start in. */
    double[] deaths(double[] people) {
        double[] base = movement.isPresent() ? years.times(people) : people;
        double[] risks = rates().map(Rates::deaths).orElseGet(this::dying);
        return Vectors.of(people.length, state -> base[state] * risks[state]);
    }

    /** The moves that some people make, or without rates their transitions between different states. */
    SquareMatrix changes(double[] people) {
        return movement.map(known ->
                        known.rates().moves().timesColumns(known.yearsAtRisk().times(people)))
                .orElseGet(() -> probabilities.offDiagonal().timesColumns(people));
    }
}

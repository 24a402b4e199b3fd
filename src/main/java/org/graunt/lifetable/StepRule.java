package org.graunt.lifetable;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.graunt.lifetable.AgeStep.Movement;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Uniformisation;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;

/**
 * Turns the rates M of an age group of width h into its probabilities P and person-years L.
 *
 * <p>The linear method is P = (I + hM/2)^-1 (I - hM/2) with L = h (I + P) / 2, Ledent's (85) and (83). The exponential
 * one is P = exp(-hM), his (71), with its integral. An open group has L = M^-1. A separation factor scales each origin's
 * L, and its I - P, to what the ordinary table gives with that factor, so that events are still rates times years.
 *
 * @param stayers the share s who never move within a closed group, while the rest move at the rates over 1 - s
 * @param separation from a death rate, the years lived in the group by those who die in it; NaN leaves it to the method
 */
public record StepRule(LifeTableMethod method, double stayers, DoubleUnaryOperator separation) {
    /** The rule for any age after childhood. */
    public static StepRule of(LifeTableMethod method, double stayers) {
        return new StepRule(method, stayers, unusedRate -> Double.NaN);
    }

    /** The step of so many years. There is none for an open group in which some people never die. */
    public Optional<AgeStep> step(AgeGroup age, double width, Rates rates) {
        int size = rates.size();
        if (Double.isInfinite(width)) {
            return rates.matrix()
                    .inverse()
                    .map(years -> new AgeStep(
                            age, width, SquareMatrix.zero(size), years, Optional.of(new Movement(rates, this, years))));
        }
        SquareMatrix identity = SquareMatrix.identity(size);
        SquareMatrix moves = rates.moves().times(1 / (1 - stayers));
        SquareMatrix p;
        SquareMatrix atRisk;
        if (method == LifeTableMethod.EXPONENTIAL) {
            Uniformisation process = Uniformisation.of(moves, rates.deaths(), width);
            p = process.probabilities();
            atRisk = process.integral();
        } else {
            Optional<SquareMatrix> inverse = identity.plus(width / 2, new Rates(moves, rates.deaths()).matrix())
                    .inverse();
            if (inverse.isEmpty()) {
                return Optional.empty();
            }
            p = inverse.get().times(2).minus(identity);
            atRisk = inverse.get().times(width);
        }
        SquareMatrix years = atRisk;
        if (stayers > 0) {
            p = p.times(1 - stayers).plus(stayers, stayersSurvival(rates.deaths(), width));
            years = atRisk.times(1 - stayers)
                    .plus(stayers, SquareMatrix.diagonal(Vectors.of(size, i -> yearsAlone(rates.deaths()[i], width))));
        }
        double[] scales = scales(rates.deaths(), width);
        SquareMatrix scaled = p.timesColumns(scales).plus(SquareMatrix.diagonal(Vectors.of(size, i -> 1 - scales[i])));
        if (scaled.least() >= 0 || method == LifeTableMethod.LINEAR) {
            p = scaled;
            years = years.timesColumns(scales);
            atRisk = atRisk.timesColumns(scales);
        }
        return Optional.of(new AgeStep(age, width, p, years, Optional.of(new Movement(rates, this, atRisk))));
    }

    /** The movers' probabilities by the plain method, given everyone's and the death rates. */
    SquareMatrix ofMovers(SquareMatrix everyone, double[] deaths, double width) {
        double[] scales = scales(deaths, width);
        return everyone.minus(SquareMatrix.diagonal(Vectors.of(deaths.length, i -> 1 - scales[i])))
                .timesColumns(Vectors.of(deaths.length, i -> 1 / scales[i]))
                .plus(-stayers, stayersSurvival(deaths, width))
                .times(1 / (1 - stayers));
    }

    private SquareMatrix stayersSurvival(double[] deaths, double width) {
        return SquareMatrix.diagonal(Vectors.of(
                deaths.length,
                i -> method == LifeTableMethod.LINEAR
                        ? 1 - deaths[i] * yearsAlone(deaths[i], width)
                        : Math.exp(-width * deaths[i])));
    }

    private double[] scales(double[] deaths, double width) {
        return Vectors.of(deaths.length, i -> {
            double a = separation.applyAsDouble(deaths[i]);
            // From a rate of 1/a on, the factor would leave nobody alive.
            return a * deaths[i] < 1 ? width / (1 + (width - a) * deaths[i]) / yearsAlone(deaths[i], width) : 1;
        });
    }

    /** The person-years of one state without moves. */
    private double yearsAlone(double rate, double width) {
        if (method == LifeTableMethod.LINEAR || rate == 0) {
            return width / (1 + width * rate / 2);
        }
        return -Math.expm1(-width * rate) / rate;
    }
}

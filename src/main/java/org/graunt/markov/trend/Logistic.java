package org.graunt.markov.trend;

import java.util.Optional;

/**
 * Equation (22) of Stone (1973): c = ceiling / (1 + exp(alpha - slope t)), where t is the years since the origin. At a
 * jump the curve is moved along itself, so that it keeps its ceiling.
 *
 * @param jumpYear infinite where there is no jump
 * @param shift what is added to alpha from that year on
 * @param unexplained 1 - r² of the regression of ln(ceiling / c - 1) on time (equation 23)
 */
public record Logistic(
        double ceiling, double origin, double alpha, double slope, double jumpYear, double shift, double unexplained) {
    public double at(double year) {
        return ceiling / (1 + Math.exp(line(year)));
    }

    /** The straight line that ln(ceiling / c - 1) follows (equation 23). */
    double line(double year) {
        return beforeJump(year) + (year >= jumpYear ? shift : 0);
    }

    double beforeJump(double year) {
        return alpha - slope * (year - origin);
    }

    /** Stone's beta for one year: the slope over the ceiling (equation 12). */
    public double beta() {
        return slope / ceiling;
    }

    /** What the jump adds to the value at its date. */
    public double jump() {
        return shift == 0 ? 0 : at(jumpYear) - ceiling / (1 + Math.exp(beforeJump(jumpYear)));
    }

    /** The curve with an amount added in a year, unless that would take it to 0 or to its ceiling. */
    Optional<Logistic> jumping(double year, double amount) {
        double value = at(year) + amount;
        return value > 0 && value < ceiling
                ? Optional.of(new Logistic(
                        ceiling, origin, alpha, slope, year, Math.log(ceiling / value - 1) - line(year), unexplained))
                : Optional.empty();
    }
}

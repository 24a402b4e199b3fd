package org.graunt.markov.paths;

import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * A number for each state that follows a given path, and after that path's end grows at a steady rate.
 *
 * @param given by year, and level after the end
 * @param rate the growth in a year, such as 0.02
 */
public record GrowingPath(DoubleFunction<double[]> given, double end, double rate) {
    public double[] at(double year) {
        double factor = Math.pow(1 + rate, Math.max(0, year - end));
        return Arrays.stream(given.apply(year)).map(value -> value * factor).toArray();
    }
}

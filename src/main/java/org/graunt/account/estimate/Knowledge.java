package org.graunt.account.estimate;

import java.util.Map;
import org.graunt.table.Item;
import org.graunt.table.TextTable;

/**
 * What a user knows of an account beyond its figures.
 *
 * @param defaults for each item, the standard error as a share of the value
 * @param ratings the same for each rating, by its name in capitals
 * @param roundingUnit the unit that the figures were rounded to, or NaN to judge it from the figures
 * @param unitSize the people or events that a value of 1 stands for
 * @param marginLevel the confidence level of margins of error, such as 0.95
 * @param sources see {@link SourceErrors}
 * @param covariances see {@link Correlations}
 * @param constraints see {@link Constraints}
 */
public record Knowledge(
        Map<Item, Double> defaults,
        Map<String, Double> ratings,
        double roundingUnit,
        double unitSize,
        double marginLevel,
        TextTable sources,
        TextTable covariances,
        TextTable constraints) {}

package org.graunt.account;

import java.util.Map;
import org.graunt.table.Item;

/**
 * How figures without a stated standard error get one.
 *
 * @param defaults for each item, the standard error as a share of the value
 * @param ratings the same for each rating, by its name in capitals
 * @param roundingUnit the unit that the figures were rounded to, or NaN to judge it from the figures
 */
public record ReliabilityRules(Map<Item, Double> defaults, Map<String, Double> ratings, double roundingUnit) {}

package org.graunt.table.labels;

import java.util.List;
import java.util.function.Predicate;

/**
 * One condition on one column, such as {@code region!=North}.
 *
 * @param relation one of {@code = != < <= > >=}
 * @param label as the figures spell it, or as it was written if it is a range of ages or a limit in time
 * @param named the labels that it stands for, whatever the relation
 * @param holds whether a label meets the condition
 */
public record LabelTerm(String column, String relation, String label, List<String> named, Predicate<String> holds) {
    public static final String IS = "=";
    public static final String IS_NOT = "!=";

    /** Whether it offers one more label for its column. The other terms each rule some out. */
    public boolean isAlternative() {
        return relation.equals(IS);
    }
}

package org.graunt.register;

import java.util.Map;
import java.util.Optional;

/**
 * What the columns of a register mean.
 *
 * @param household the column that is the same for the members of a household
 * @param birth a column of years or dates of birth, from which ages are worked out
 * @param columns the column of each classification whose name is not that of its column
 */
public record Layout(String weight, Optional<String> household, Optional<String> birth, Map<String, String> columns) {
    public Layout {
        columns = Map.copyOf(columns);
    }

    Layout withWeight(String column) {
        return new Layout(column, household, birth, columns);
    }
}

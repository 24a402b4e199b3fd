package org.graunt.register.records;

import java.util.Map;
import java.util.Optional;

/**
 * What the columns of a register mean.
 *
 * @param household the column that is the same for the members of a household
 * @param birth a column of years or dates of birth, from which ages are worked out
 * @param columns the column of each classification whose name is not that of its column
 */
public record RegisterLayout(
        String weight, Optional<String> household, Optional<String> birth, Map<String, String> columns) {
    public RegisterLayout {
        columns = Map.copyOf(columns);
    }

    public RegisterLayout withWeight(String column) {
        return new RegisterLayout(column, household, birth, columns);
    }
}

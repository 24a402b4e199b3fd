package org.graunt.register;

import java.util.List;
import java.util.Optional;
import org.graunt.table.AgeGroup;
import org.graunt.table.Time;

/**
 * The cells by which a register is added up.
 *
 * @param classifications those that are crossed
 * @param ages the groups of the classification age, which do not overlap; empty for single years
 * @param sums the numeric columns to add up as well
 * @param time the date of the register
 */
public record Domains(List<String> classifications, List<AgeGroup> ages, List<String> sums, Optional<Time> time) {
    public Domains {
        classifications = List.copyOf(classifications);
        ages = List.copyOf(ages);
        sums = List.copyOf(sums);
    }
}

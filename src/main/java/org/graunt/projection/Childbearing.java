package org.graunt.projection;

import java.util.Optional;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;

/**
 * The births of one step. Its matrices have the child's state in rows and the mother's in columns.
 *
 * @param ofOpening births for each person at the opening, and {@code ofClosing} for each one at the close
 * @param newborn what becomes of the children by the close; absent where only those who are present then are counted
 * @param counted the share of all children that the states hold, which is below 1 where they hold one sex
 */
public record Childbearing(
        NonNegativeMatrix ofOpening, NonNegativeMatrix ofClosing, Optional<Passage> newborn, double counted) {

    /** From the surviving children of each person at the opening who does not emigrate. */
    static Childbearing ofSurvivors(NonNegativeMatrix births) {
        return new Childbearing(
                births, NonNegativeMatrix.builder(births.order()).build(), Optional.empty(), 1);
    }

    /** The children born to a person who spends a step in a state. */
    public double children(int state) {
        return (ofOpening.columnSum(state) + ofClosing.columnSum(state)) / counted;
    }

    /** Rogers's B: the children present at the close, for each person at the opening. */
    NonNegativeMatrix surviving(Passage passage) {
        if (newborn.isEmpty()) {
            return ofOpening;
        }
        int order = ofOpening.order();
        NonNegativeMatrix.Builder surviving = NonNegativeMatrix.builder(order);
        int[] cradles = Indexes.where(order, state -> newborn.get().surviving(state) > 0);
        double[] born = new double[order];
        double[] present = new double[order];
        for (int mother = 0; mother < order; mother++) {
            add(ofOpening, mother, 1, born);
            passage.follow(mother, (from, to, share) -> add(ofClosing, to, share, born));
            for (int cradle : cradles) {
                double children = born[cradle];
                born[cradle] = 0;
                if (children > 0) {
                    newborn.get().follow(cradle, (from, to, share) -> present[to] += share * children);
                }
            }
            for (int cradle : cradles) {
                surviving.add(cradle, mother, present[cradle]);
                present[cradle] = 0;
            }
        }
        return surviving.build();
    }

    private static void add(NonNegativeMatrix births, int mother, double people, double[] born) {
        for (int entry = births.start(mother); entry < births.end(mother); entry++) {
            born[births.row(entry)] += births.value(entry) * people;
        }
    }
}

package org.graunt.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.graunt.markov.StateColumns;
import org.graunt.markov.StateNames;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Eigenvalues.Root;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;

/**
 * Where a constant growth matrix leads. In the long run the population after t steps is Q r<sup>t</sup> w, where r is
 * the growth ratio, w holds the stable shares, and the stable equivalent Q is the sum of the reproductive values of
 * the people at the start.
 */
public final class StableState {
    /** The column that numbers the eigenvalues, from 1 for the largest. */
    private static final String RANK = "eigenvalue";

    /** The fault of a population whose stable equivalent is 0. */
    static final String UNREACHED = "nobody in it can have descendants in the part that grows fastest, so it never"
            + " reaches the long-run shares.";

    private final GrowthMatrix matrix;
    private final Optional<Population> present;
    private final Spectrum spectrum;

    private StableState(GrowthMatrix matrix, Optional<Population> present, Spectrum spectrum) {
        this.matrix = matrix;
        this.present = present;
        this.spectrum = spectrum;
    }

    /** Throws a {@link org.graunt.table.DataException} that explains why a matrix has no single stable state. */
    public static StableState of(GrowthMatrix matrix, Optional<Population> present, Cancellation cancellation) {
        return new StableState(matrix, present, Spectrum.of(matrix, cancellation));
    }

    /** The factor by which the stable population grows in one step. */
    public double growthRatio() {
        return spectrum.dominant().root();
    }

    /** The growth ratio over the modulus of the next root, or infinity if every other root is 0. */
    public double dampingRatio() {
        List<Root> roots = spectrum.roots();
        return roots.size() > 1 ? growthRatio() / roots.get(1).modulus() : Double.POSITIVE_INFINITY;
    }

    /** Each state's long-run share. They sum to 1. */
    public double[] shares() {
        return spectrum.dominant().right();
    }

    /** Each state's reproductive value. Weighted by the shares, they sum to 1. */
    public double[] reproductiveValues() {
        return spectrum.dominant().left();
    }

    /** The size of the stable population that has the same future as the present one, if that is known. */
    public OptionalDouble stableEquivalent() {
        return present.isPresent() ? OptionalDouble.of(equivalentOf(present.get())) : OptionalDouble.empty();
    }

    double equivalentOf(Population population) {
        double[] counts = population.counts();
        double[] values = reproductiveValues();
        return IntStream.range(0, counts.length)
                .mapToDouble(state -> values[state] * counts[state])
                .sum();
    }

    /** The population with which the long run is compared. */
    public Optional<Population> present() {
        return present;
    }

    /** The classifications by which the shares can be summed, best default first. */
    public List<String> groupings() {
        return Grouping.choices(matrix.states());
    }

    public Grouping grouping(String classification) {
        return new Grouping(matrix.states(), classification);
    }

    /** The result in one sentence, with numbers in the user's locale. */
    public String headline() {
        Notation notation = Notation.of(Locale.getDefault(Locale.Category.FORMAT));
        double percent = 100 * Math.expm1(Math.log(growthRatio()) / matrix.years());
        String growth;
        if (Math.abs(percent) < 5e-5) {
            growth = "neither grows nor shrinks";
        } else {
            growth = (percent > 0 ? "grows" : "shrinks") + " by "
                    + notation.format(Math.min(Math.abs(percent), Double.MAX_VALUE), 3) + "% a year";
        }
        double halfLife = matrix.years() * Math.log(2) / Math.log(dampingRatio());
        String halving = notation.format(halfLife, halfLife < 100 ? 2 : 3);
        return "In the long run the population " + growth
                + (halfLife > 0
                        ? ", and its distance from the long-run shares halves every "
                                + (halving.equals("1") ? "year." : halving + " years.")
                        : ".");
    }

    public String assumption() {
        return matrix.assumption();
    }

    public List<Problem> warnings() {
        StateSpace states = matrix.states();
        String leaders = StateNames.of(
                states, spectrum.leaders().stream().mapToInt(Integer::intValue).toArray());
        List<Problem> warnings = new ArrayList<>();
        double[] shares = shares();
        int[] fading =
                IntStream.range(0, shares.length).filter(s -> shares[s] == 0).toArray();
        if (fading.length > 0) {
            warnings.add(Problem.warning(
                    StateNames.of(states, fading),
                    "the long-run share is 0, because nobody comes here from the part of the population that grows"
                            + " fastest (" + leaders + ").",
                    "Add any moves that are missing, or analyse each part on its own."));
        }
        if (present.isPresent() && equivalentOf(present.get()) == 0) {
            warnings.add(Problem.warning("The population", UNREACHED, "Check the population of " + leaders + "."));
        }
        return List.copyOf(warnings);
    }

    /** The ratios and the stable equivalent, each state's share and reproductive value, and the roots that are not 0. */
    public FigureTable table() {
        StateColumns columns = StateColumns.ofStocks(matrix.states());
        FigureTable.Builder table = columns.newTable();
        table.set(addSingle(table, Item.GROWTH_RATIO, growthRatio()), Columns.INTERVAL, matrix.years());
        if (Double.isFinite(dampingRatio())) {
            table.set(addSingle(table, Item.DAMPING_RATIO, dampingRatio()), Columns.INTERVAL, matrix.years());
        } else {
            table.set(addSingle(table, Item.DAMPING_RATIO, Double.NaN), Columns.NOTE, "infinite: no other root");
        }
        stableEquivalent().ifPresent(people -> addSingle(table, Item.STABLE_EQUIVALENT, people));
        for (Item item : List.of(Item.STABLE_SHARE, Item.REPRODUCTIVE_VALUE)) {
            double[] values = item == Item.STABLE_SHARE ? shares() : reproductiveValues();
            for (int state = 0; state < values.length; state++) {
                columns.add(table, item, state, values[state]);
            }
        }
        int rank = 0;
        for (Root root : spectrum.roots()) {
            String label = Integer.toString(++rank);
            table.set(addSingle(table, Item.EIGENVALUE_REAL, root.real()), RANK, label);
            table.set(addSingle(table, Item.EIGENVALUE_IMAGINARY, root.imaginary()), RANK, label);
            table.set(addSingle(table, Item.EIGENVALUE_MODULUS, root.modulus()), RANK, label);
        }
        return table.build();
    }

    private static int addSingle(FigureTable.Builder table, Item item, double value) {
        int row = table.addRow(item);
        table.set(row, Columns.VALUE, value);
        return row;
    }
}

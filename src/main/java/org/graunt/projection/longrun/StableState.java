package org.graunt.projection.longrun;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.graunt.markov.StateColumns;
import org.graunt.markov.StateNames;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.nonnegative.Eigenvalues;
import org.graunt.numeric.nonnegative.Eigenvalues.Root;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.numeric.nonnegative.PerronPair;
import org.graunt.projection.Grouping;
import org.graunt.projection.GrowthMatrix;
import org.graunt.projection.Population;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.FigureWriter;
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
    private final Cancellation cancellation;
    private final List<Optional<Reproduction>> reproduction = new ArrayList<>();

    private StableState(
            GrowthMatrix matrix, Optional<Population> present, Spectrum spectrum, Cancellation cancellation) {
        this.matrix = matrix;
        this.cancellation = cancellation;
        this.present = present;
        this.spectrum = spectrum;
    }

    /** Throws a {@link org.graunt.table.DataException} that explains why a matrix has no single stable state. */
    public static StableState of(GrowthMatrix matrix, Optional<Population> present, Cancellation cancellation) {
        return new StableState(matrix, present, Spectrum.of(matrix, cancellation), cancellation);
    }

    /** The factor by which the stable population grows in one step. */
    public double growthRatio() {
        return spectrum.dominant().root();
    }

    public GrowthMatrix matrix() {
        return matrix;
    }

    Spectrum spectrum() {
        return spectrum;
    }

    /** The continuous annual rate of growth. */
    public double intrinsicRate() {
        return Math.log(growthRatio()) / matrix.years();
    }

    /** The years between a mother's birth and her child's in the stable population, where there are ages and births. */
    public OptionalDouble generationLength() {
        double[] values = reproductiveValues();
        double[] children = matrix.births().times(shares());
        double renewed = Vectors.sum(values.length, state -> values[state] * children[state]);
        return matrix.states().hasAges() && renewed > 0
                ? OptionalDouble.of(matrix.years() * growthRatio() / renewed)
                : OptionalDouble.empty();
    }

    /** The net reproduction rate and the momentum, where there are ages and births. */
    public Optional<Reproduction> reproduction() {
        if (reproduction.isEmpty()) {
            reproduction.add(Reproduction.of(matrix, present, cancellation));
        }
        return reproduction.get(0);
    }

    /**
     * The roots of the Leslie matrix in which the leading block's regions are merged in their stable shares. It has the
     * same growth and the same national age profile. There are none without ages.
     */
    public List<Root> consolidatedRoots() {
        StateSpace states = matrix.states();
        if (!states.hasAges()) {
            return List.of();
        }
        int[] members = spectrum.leaders().stream().mapToInt(Integer::intValue).toArray();
        Grouping ages = grouping(Columns.AGE);
        int[] held = IntStream.of(members).map(ages::of).distinct().toArray();
        int[] places = IntStream.of(members)
                .map(state -> Arrays.binarySearch(held, ages.of(state)))
                .toArray();
        double[] shares = shares();
        double[] sums = new double[held.length];
        IntStream.range(0, members.length).forEach(m -> sums[places[m]] += shares[members[m]]);
        NonNegativeMatrix leslie = matrix.entries()
                .block(members)
                .map((to, from, value) -> value * shares[members[from]] / sums[places[from]])
                .renumbered(places, held.length);
        return Eigenvalues.ofIrreducible(leslie, PerronPair.ofIrreducible(leslie, cancellation), cancellation);
    }

    /** The growth ratio over the modulus of the next root: infinity if every other root is 0, and NaN if none is known. */
    public double dampingRatio() {
        if (!spectrum.isComplete()) {
            return Double.NaN;
        }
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
        return Vectors.sum(counts.length, state -> values[state] * counts[state]);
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
        String halving = !(halfLife > 0) ? "" : notation.format(halfLife, halfLife < 100 ? 2 : 3);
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
        Optional<double[]> people = present.map(Population::counts).filter(unused -> states.hasAges());
        int[] fading = Indexes.where(
                shares.length,
                s -> shares[s] == 0 && people.map(counts -> counts[s] > 0).orElse(true));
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
        if (!spectrum.isComplete()) {
            warnings.add(Problem.warning("The long run", Spectrum.TOO_MANY, Spectrum.MERGE));
        }
        return List.copyOf(warnings);
    }

    /** The ratios and the stable equivalent, each state's share and reproductive value, and the roots that are not 0. */
    public FigureTable table() {
        StateColumns columns = StateColumns.ofStocks(matrix.states());
        FigureWriter table = columns.newTable();
        table.add(Item.GROWTH_RATIO, growthRatio()).with(Columns.INTERVAL, matrix.years());
        if (Double.isFinite(dampingRatio())) {
            table.add(Item.DAMPING_RATIO, dampingRatio()).with(Columns.INTERVAL, matrix.years());
        } else {
            table.add(Item.DAMPING_RATIO, Double.NaN)
                    .with(
                            Columns.NOTE,
                            spectrum.isComplete() ? "infinite: no other root" : "not found: too many states");
        }
        table.add(Item.INTRINSIC_RATE, intrinsicRate());
        generationLength().ifPresent(years -> table.add(Item.GENERATION_LENGTH, years));
        reproduction().ifPresent(own -> {
            table.add(Item.NET_REPRODUCTION, own.net());
            table.add(Item.MOMENTUM, own.momentum());
        });
        stableEquivalent().ifPresent(people -> table.add(Item.STABLE_EQUIVALENT, people));
        for (Item item : List.of(Item.STABLE_SHARE, Item.REPRODUCTIVE_VALUE)) {
            double[] values = item == Item.STABLE_SHARE ? shares() : reproductiveValues();
            for (int state = 0; state < values.length; state++) {
                columns.add(table, item, state, values[state]);
            }
        }
        int rank = 0;
        for (Root root : spectrum.roots()) {
            String label = Integer.toString(++rank);
            table.add(Item.EIGENVALUE_REAL, root.real()).with(RANK, label);
            table.add(Item.EIGENVALUE_IMAGINARY, root.imaginary()).with(RANK, label);
            table.add(Item.EIGENVALUE_MODULUS, root.modulus()).with(RANK, label);
        }
        return table.build();
    }
}

package org.graunt.projection.longrun;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.nonnegative.Eigenvalues.Root;
import org.graunt.numeric.nonnegative.ModalExpansion;
import org.graunt.numeric.nonnegative.ModalExpansion.Term;
import org.graunt.numeric.nonnegative.StrongComponents;
import org.graunt.projection.GrowthMatrix;
import org.graunt.projection.Population;
import org.graunt.projection.Projection;
import org.graunt.table.DataException;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;

/**
 * Liaw's analytic solution, his (5) and (15): the projection at fixed rates as a sum of components, one for each root.
 *
 * <p>The remainder is his D(t): what the components leave over in a state until the people who were past childbearing
 * at the start have gone through it. It is checked at every step: until then it must be its own
 * projection from the step before, which tests the eigenvectors, and after that it must be 0.
 */
public final class AnalyticSolution {
    /** Relative to a state's projected population: the gap beyond which the components are not trusted. */
    public static final double TOLERANCE = 1e-8;

    /** Relative to the mean state: the gap in a smaller one is measured against this. */
    private static final double SMALL_STATE = 1e-3;

    /**
     * Relative to the whole population. At old ages and early steps a short-lived component can be far larger, and is
     * then cancelled by the remainder. It is left in the remainder there, so that no digits are lost.
     */
    private static final double LARGEST_TERM = 10;

    private static final double YEARS_AHEAD = 100;
    private static final int FEWEST_STEPS = 20;
    private static final int MOST_STEPS = 400;

    /** The groups of components. */
    public enum Kind {
        DOMINANT,
        MAJOR_SPATIAL,
        MINOR_SPATIAL,
        MAJOR_CYCLICAL,
        MINOR_CYCLICAL,
        REMAINDER;

        public String title() {
            return name().charAt(0)
                    + name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /**
     * One root's component, or a conjugate pair's.
     *
     * @param halfLife in years (equation 13); NaN for one that does not shrink
     * @param period in years (equation 14); NaN for one that does not oscillate
     */
    public record Component(Kind kind, Term term, double halfLife, double period) {}

    private final Projection plain;
    private final List<Component> components = new ArrayList<>();

    /** By step, kind and state. */
    private final double[][][] parts;

    private double gap;
    private int lastFaultyStep = -1;

    /** Throws a {@link DataException} where the roots are not all known. */
    public AnalyticSolution(StableState stable, Population start, Cancellation cancellation) {
        GrowthMatrix matrix = stable.matrix();
        int largest = stable.spectrum().blocks().largest();
        if (largest > Spectrum.MOST_ON_REQUEST) {
            throw new NotApplicableException(
                    "The components",
                    largest + " states feed one another through births and moves, and at most "
                            + Spectrum.MOST_ON_REQUEST + " can be taken apart.",
                    "Merge some regions, or use wider age groups.");
        }
        Spectrum spectrum =
                stable.spectrum().isComplete() ? stable.spectrum() : Spectrum.of(matrix, largest, cancellation);
        ModalExpansion expansion;
        try {
            expansion = new ModalExpansion(
                    matrix.entries(), spectrum.blocks(), spectrum.byBlock(), start.counts(), cancellation);
        } catch (ArithmeticException tooMany) {
            throw (DataException) new NotApplicableException(
                            "The components",
                            "they are found for at most " + ModalExpansion.MOST_BIRTHS + " regions.",
                            "Merge some regions.")
                    .initCause(tooMany);
        }
        classify(stable, expansion.terms());
        int size = matrix.states().size();
        int transience = IntStream.range(0, size).map(expansion::settled).max().orElse(0);
        double steps = Math.max(Math.max(FEWEST_STEPS, transience + 2), Math.ceil(YEARS_AHEAD / matrix.years()));
        plain = Projection.run(matrix, start, (int) Math.min(MOST_STEPS, steps), cancellation);
        parts = new double[plain.steps() + 1][Kind.values().length][size];
        double[] carried = new double[size];
        double[] unforeseen = Vectors.filled(size, 1);
        for (int step = 0; step < parts.length; step++) {
            cancellation.check("Summing the components", (double) step / parts.length);
            double[] leftOut = sum(step, expansion, carried, unforeseen);
            carried = matrix.entries().times(part(Kind.REMAINDER, step));
            unforeseen = matrix.entries().times(leftOut);
        }
    }

    /**
     * Sums the components of a step, and checks the remainder that they leave.
     *
     * @param carried the remainder of the step before, projected
     * @param unforeseen above 0 where that cannot be this step's, since it held a component that was left out
     * @return above 0 where a component was left out
     */
    private double[] sum(int step, ModalExpansion expansion, double[] carried, double[] unforeseen) {
        double[] counts = plain.counts(step);
        double total = Vectors.sum(counts);
        double[] leftOut = new double[counts.length];
        IntToDoubleFunction limit = state -> step < expansion.settled(state) ? LARGEST_TERM * total : Double.MAX_VALUE;
        components.forEach(
                one -> one.term().addTo(parts[step][one.kind().ordinal()], step, limit, state -> leftOut[state] = 1));
        for (int state = 0; state < counts.length; state++) {
            double left = counts[state];
            for (double[] part : parts[step]) {
                left -= part[state];
            }
            if (step < expansion.settled(state)) {
                parts[step][Kind.REMAINDER.ordinal()][state] = left;
                left = leftOut[state] + unforeseen[state] > 0 ? 0 : left - carried[state];
            }
            if (left != 0) {
                double relative = Math.abs(left) / Math.max(counts[state], SMALL_STATE * total / counts.length);
                gap = Math.max(gap, relative);
                lastFaultyStep = relative <= TOLERANCE ? lastFaultyStep : step;
            }
        }
        return leftOut;
    }

    /**
     * Liaw grouped his roots by eye, and found as many in each cluster as there are regions. Here a wave is spatial if
     * its period is over two generations. A block's major components are its most durable ones, one for each state
     * that children are born into, among the spatial ones and among the waves of over two thirds of a generation.
     */
    private void classify(StableState stable, List<Term> terms) {
        GrowthMatrix matrix = stable.matrix();
        StateSpace states = matrix.states();
        StrongComponents blocks = stable.spectrum().blocks();
        double generation = stable.generationLength().orElse(4 * matrix.years());
        Map<List<Object>, Integer> counted = new HashMap<>();
        List<Term> sorted = terms.stream()
                .sorted(Comparator.comparing(Term::root, Root.LARGEST_FIRST))
                .toList();
        for (Term term : sorted) {
            Root root = term.root();
            double angle = Math.atan2(Math.abs(root.imaginary()), root.real());
            double period = angle > 0 ? 2 * Math.PI / angle * matrix.years() : Double.NaN;
            long regions = IntStream.of(blocks.members(term.block()))
                    .filter(state -> states.age(state).equals(states.age(0)))
                    .count();
            boolean spatial = !(period <= 2 * generation) || (regions == 0 && root.real() > 0);
            boolean major = (spatial || !states.hasAges() || period > generation * 2 / 3)
                    && counted.merge(List.of(term.block(), spatial), spatial && angle > 0 ? 2 : 1, Integer::sum)
                            <= regions;
            Kind kind = spatial
                    ? (major ? Kind.MAJOR_SPATIAL : Kind.MINOR_SPATIAL)
                    : (major ? Kind.MAJOR_CYCLICAL : Kind.MINOR_CYCLICAL);
            double halfLife =
                    root.modulus() < 1 ? -Math.log(2) / Math.log(root.modulus()) * matrix.years() : Double.NaN;
            components.add(new Component(components.isEmpty() ? Kind.DOMINANT : kind, term, halfLife, period));
        }
        components.sort(Comparator.comparing(Component::kind));
    }

    /** The plain projection, for as many steps as the components are summed. */
    public Projection plain() {
        return plain;
    }

    /** By kind, and within each kind the most durable first. */
    public List<Component> components() {
        return components;
    }

    /** The sum of one kind of component in each state after some steps. */
    public double[] part(Kind kind, int step) {
        return parts[step][kind.ordinal()].clone();
    }

    /** The largest relative gap between the components' sum and the plain projection, in any state at any step. */
    public double gap() {
        return gap;
    }

    public List<Problem> warnings() {
        if (lastFaultyStep < 0) {
            return List.of();
        }
        return List.of(
                Problem.warning(
                        "The components",
                        "the roots are too ill-conditioned for them to add up to the projection: they miss it by "
                                + (gap < 1 ? "up to " + Notation.POINT.format(gap, 2) + " of" : "more than")
                                + " a state's population"
                                + (lastFaultyStep < plain.steps()
                                        ? ", and agree only from " + plain.time(lastFaultyStep + 1)
                                        : "")
                                + ".",
                        "Rely on the projection and the long-run levels, which do not use these roots. Wider age groups help."));
    }
}

package org.graunt.projection.longrun;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.markov.StateNames;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.nonnegative.Eigenvalues;
import org.graunt.numeric.nonnegative.Eigenvalues.Root;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.numeric.nonnegative.PerronPair;
import org.graunt.numeric.nonnegative.StrongComponents;
import org.graunt.projection.GrowthMatrix;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Notation;
import org.graunt.table.StateSpace;

/**
 * The roots of a growth matrix that has one stable state. They are found block by block, so ages past childbearing,
 * which make the whole matrix defective, cost nothing.
 *
 * @param dominant the dominant root, with its vectors over all the states
 * @param roots those that are not 0, largest first; only the dominant one where a block is too large
 * @param byBlock the same for each block, or empty where a block is too large
 * @param leaders the states of the block that sets the growth of the whole
 */
record Spectrum(
        PerronPair dominant,
        List<Root> roots,
        StrongComponents blocks,
        List<List<Root>> byBlock,
        List<Integer> leaders) {
    /** The largest block: the QR algorithm takes the cube of its order. */
    private static final int MOST_STATES = 1_000;

    /** The same where the roots themselves are asked for, and so are worth a wait. */
    static final int MOST_ON_REQUEST = 1_500;

    static final String TOO_MANY = "over " + MOST_STATES
            + " states feed one another through births and moves, so the summary has only the dominant root.";
    static final String MERGE = "Merge some regions, or use wider age groups, to have the rest.";

    /** Relative: roots that are closer in modulus cannot be told apart, and would take for ever to part. */
    private static final double TIE = 1e-9;

    private static final String PLACE = "The long run";

    /** Throws a {@link DataException} that explains why a matrix has no single stable state. */
    static Spectrum of(GrowthMatrix matrix, Cancellation cancellation) {
        return of(matrix, MOST_STATES, cancellation);
    }

    /** The same, with every root unless a block has more than so many states. */
    static Spectrum of(GrowthMatrix matrix, int largest, Cancellation cancellation) {
        try {
            return of(matrix.states(), matrix.entries(cancellation), largest, cancellation);
        } catch (ArithmeticException failure) {
            DataException explained = new DataException(
                    PLACE,
                    "the roots of the growth matrix cannot be found reliably.",
                    "Look for entries that are far too large or too small. A projection can still be made.");
            explained.initCause(failure);
            throw explained;
        }
    }

    /** The dominant pair alone, if the matrix has a single stable state. */
    static Optional<PerronPair> dominantOf(StateSpace states, NonNegativeMatrix entries, Cancellation cancellation) {
        try {
            return Optional.of(of(states, entries, 0, cancellation).dominant);
        } catch (DataException | ArithmeticException none) {
            return Optional.empty();
        }
    }

    /** Whether every root is known. */
    boolean isComplete() {
        return !byBlock.isEmpty();
    }

    private static Spectrum of(StateSpace states, NonNegativeMatrix entries, int largest, Cancellation cancellation) {
        cancellation.check("Finding the long run", Double.NaN);
        StrongComponents blocks = new StrongComponents(entries);
        List<NonNegativeMatrix> parts = Indexes.list(blocks.count(), block -> entries.block(blocks.members(block)));
        if (parts.stream().anyMatch(part -> part.order() > MOST_STATES && PerronPair.denseOrder(part) > MOST_STATES)) {
            throw new NotApplicableException(
                    PLACE,
                    blocks.largest() + " states feed one another within a step, and at most " + MOST_STATES
                            + " can be analysed.",
                    "Merge some regions.");
        }
        cancellation.check();
        List<PerronPair> pairs = parts.stream()
                .map(part -> PerronPair.ofIrreducible(part, cancellation))
                .toList();
        int leader = Indexes.ofLargest(blocks.count(), block -> pairs.get(block).root());
        double growth = pairs.get(leader).root();
        requireRenewal(states, growth, blocks.members(leader));
        int[] tied = IntStream.range(0, blocks.count())
                .filter(block -> pairs.get(block).root() >= growth * (1 - TIE))
                .map(block -> blocks.members(block)[0])
                .sorted()
                .toArray();
        if (tied.length > 1) {
            throw new NotApplicableException(
                    StateNames.of(states, tied),
                    "these belong to parts of the population that grow equally fast and do not exchange people both"
                            + " ways, so the matrix does not settle on one set of shares at a steady pace.",
                    "Add the moves between them, or analyse each part on its own.");
        }
        int period = blocks.period(leader);
        if (period > 1) {
            throw new NotApplicableException(
                    PLACE,
                    "the shares go round a cycle of " + period + " steps and never settle, as when all births come at"
                            + " one age.",
                    "Give births at two neighbouring ages, or let some people stay in their state.");
        }
        List<List<Root>> byBlock = Indexes.list(
                blocks.largest() <= largest ? blocks.count() : 0,
                block -> Eigenvalues.ofIrreducible(parts.get(block), pairs.get(block), cancellation));
        List<Root> roots = byBlock.isEmpty()
                ? List.of(new Root(growth, 0))
                : byBlock.stream()
                        .flatMap(List::stream)
                        .sorted(Root.LARGEST_FIRST)
                        .toList();
        if (roots.size() > 1 && roots.get(1).modulus() >= growth * (1 - TIE)) {
            throw new NotApplicableException(
                    PLACE,
                    "parts of the population mix so little that their shares would take for ever to settle.",
                    "Check the smallest flows, or analyse each part on its own.");
        }
        return new Spectrum(
                pairs.get(leader).extended(blocks, leader, cancellation),
                roots,
                blocks,
                byBlock,
                Arrays.stream(blocks.members(leader)).boxed().toList());
    }

    private static void requireRenewal(StateSpace states, double growth, int[] leaders) {
        String remedy = "Add births, with the ages of the mothers.";
        if (growth == 0) {
            throw new NotApplicableException(
                    PLACE,
                    "the population dies out within " + states.size() + " steps, since nobody is ever replaced.",
                    states.hasAges() ? remedy : "Add births, or the people who stay in their state.");
        }
        if (states.age(leaders[0])
                .filter(age -> age.isOpen() && !states.age(0).orElseThrow().isOpen())
                .isPresent()) {
            throw new NotApplicableException(
                    PLACE,
                    "there are too few births to renew the population: in the end only those aged "
                            + states.label(leaders[0], Columns.AGE) + " are left, multiplied by "
                            + Notation.POINT.format(growth, 4) + " at each step.",
                    "Add births, with the ages of the mothers, or check the deaths at that age.");
        }
    }
}

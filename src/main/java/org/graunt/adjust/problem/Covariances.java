package org.graunt.adjust.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.graunt.numeric.DisjointSets;
import org.graunt.numeric.sparse.SparseAccumulator;
import org.graunt.numeric.sparse.SparseMatrix;

/** The parts of V off its diagonal, as the caller gives them. */
final class Covariances {
    private final List<Pair> pairs = new ArrayList<>();
    private final SparseMatrix.Builder shared = new SparseMatrix.Builder(0);
    private int sharedCount;

    private record Pair(int a, int b, double covariance) {}

    void addPair(int a, int b, double covariance) {
        if (covariance != 0) {
            pairs.add(new Pair(a, b, covariance));
        }
    }

    int addShared(SparseAccumulator loadings) {
        shared.addRow(loadings);
        return sharedCount++;
    }

    boolean isEmpty() {
        return pairs.isEmpty() && sharedCount == 0;
    }

    /** A row of loadings for each shared error. */
    SparseMatrix shared(int variableCount) {
        return shared.build(variableCount);
    }

    /** The groups of variables that covariances link. */
    List<CovarianceBlock> blocks(Variables given) {
        DisjointSets linked = new DisjointSets(given.count());
        pairs.forEach(pair -> linked.join(pair.a(), pair.b()));
        Map<Integer, List<Pair>> groups = new TreeMap<>();
        for (Pair pair : pairs) {
            groups.computeIfAbsent(linked.find(pair.a()), root -> new ArrayList<>())
                    .add(pair);
        }
        return groups.values().stream().map(group -> block(group, given)).toList();
    }

    private static CovarianceBlock block(List<Pair> group, Variables given) {
        int[] members = group.stream()
                .flatMapToInt(pair -> IntStream.of(pair.a(), pair.b()))
                .sorted()
                .distinct()
                .toArray();
        double[][] matrix = new double[members.length][members.length];
        for (int k = 0; k < members.length; k++) {
            matrix[k][k] = given.variance[members[k]];
        }
        for (Pair pair : group) {
            int a = Arrays.binarySearch(members, pair.a());
            int b = Arrays.binarySearch(members, pair.b());
            matrix[a][b] += pair.covariance();
            matrix[b][a] = matrix[a][b];
        }
        return new CovarianceBlock(members, matrix);
    }
}

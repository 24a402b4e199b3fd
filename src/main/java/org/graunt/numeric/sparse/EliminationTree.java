package org.graunt.numeric.sparse;

import org.graunt.numeric.Indexes;

/**
 * The pattern of a Cholesky factor, row by row. Row k has an entry in every column on the paths that lead up the
 * elimination tree from the entries of the matrix's own row to k. The first pass over the rows builds the tree.
 */
final class EliminationTree {
    /** Where each row of the matrix stands in the factor. */
    final int[] place;

    private final SparseMatrix matrix;
    private final int[] order;
    private final int[] parent;
    private final int[] visited;
    private final int[] found;

    EliminationTree(SparseMatrix matrix, int[] order) {
        this.matrix = matrix;
        this.order = order;
        place = Indexes.places(order.length, order);
        parent = Indexes.none(order.length);
        visited = new int[order.length];
        found = new int[order.length];
    }

    /** Finds the entries of row k left of the diagonal, and counts them. Each pass must take the rows in order. */
    int findRow(int k) {
        int count = 0;
        visited[k] = k;
        for (int e = matrix.start(order[k]); e < matrix.end(order[k]); e++) {
            for (int j = place[matrix.column(e)]; j < k && visited[j] != k; j = parent[j]) {
                visited[j] = k;
                found[count++] = j;
                if (parent[j] < 0) {
                    parent[j] = k;
                }
            }
        }
        return count;
    }

    /** The column of the n-th entry last found. */
    int column(int n) {
        return found[n];
    }
}

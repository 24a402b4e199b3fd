package org.graunt.io.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.graunt.account.Account;
import org.graunt.numeric.Cancellation;
import org.graunt.study.grid.MatrixKind;
import org.graunt.study.grid.MatrixLayout;
import org.graunt.study.grid.Slice;
import org.graunt.study.grid.Slicer;
import org.graunt.table.Columns;

/** Chooses the matrices of a report: every slice of the account, or the latest of them where not all fit. */
final class Matrices {
    /** A wider matrix would take too many pages. */
    private static final int WIDEST_IN_A_DOCUMENT = 48;

    /** Each layout reads all the cells of its time, so this bounds the work on a national account. */
    private static final long MOST_CELLS_READ = 4_000_000;

    private final Account account;
    private final Medium medium;
    private final boolean flipped;
    private final Cancellation cancellation;
    private final List<Matrix> shown = new ArrayList<>();
    private long room;
    private long layoutsLeft;
    private boolean complete = true;

    Matrices(Account account, Medium medium, boolean flipped, Cancellation cancellation) {
        this.cancellation = cancellation;
        this.account = account;
        this.medium = medium;
        this.flipped = flipped;
        room = medium.mostMatrixCells();
        layoutsLeft = Math.max(8, MOST_CELLS_READ / (account.cells().size() + 1));
        for (MatrixKind sheet : MatrixKind.of(account)) {
            Slice slice = Slice.FIRST.withSheet(sheet);
            Slicer slicer = new MatrixLayout(account, slice, flipped).slicer();
            if (sheet == MatrixKind.RATES && slicer.choices("").containsKey(Columns.AGE)) {
                // A matrix for each age would say less than the life table does.
                continue;
            }
            List<String> times = slicer.times();
            int start = shown.size();
            for (int time = times.size() - 1; time >= 0 && complete; time--) {
                addAll(
                        slice.withTime(times.get(time)),
                        List.copyOf(slicer.choices(times.get(time)).entrySet()));
            }
            shown.subList(start, shown.size())
                    .sort(Comparator.comparingInt(
                            matrix -> times.indexOf(matrix.slice().time())));
        }
    }

    List<Matrix> shown() {
        return shown;
    }

    boolean isComplete() {
        return complete;
    }

    private void addAll(Slice slice, List<Map.Entry<String, List<String>>> choices) {
        if (choices.isEmpty()) {
            add(slice);
            return;
        }
        List<String> offered = choices.get(0).getValue();
        for (String label : offered.isEmpty() ? List.of("") : offered) {
            if (complete) {
                addAll(slice.withLabel(choices.get(0).getKey(), label), choices.subList(1, choices.size()));
            }
        }
    }

    private void add(Slice slice) {
        List<MatrixLayout> bands = new ArrayList<>();
        long cells = 0;
        int fromBands = 1;
        for (int from = 0; from < fromBands; from++) {
            int toBands = 1;
            for (int to = 0; to < toBands; to++) {
                cancellation.check();
                MatrixLayout band = new MatrixLayout(account, slice.withBands(from, to), flipped);
                cells += (long) band.rows().size() * band.columns().size();
                if (cells > room || layoutsLeft-- == 0) {
                    complete = false;
                    return;
                }
                bands.add(band);
                fromBands = band.fromBands().size();
                toBands = band.toBands().size();
            }
        }
        Matrix matrix = new Matrix(bands);
        if (matrix.hasFigures()) {
            complete = matrix.size() <= room
                    && shown.size() < medium.mostMatrices()
                    && (medium == Medium.WORKBOOK || matrix.columns().size() <= WIDEST_IN_A_DOCUMENT);
            if (complete) {
                shown.add(matrix);
                room -= matrix.size();
            }
        }
    }
}

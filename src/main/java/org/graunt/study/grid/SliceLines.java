package org.graunt.study.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.graunt.account.Account;

/** The origins and destinations of a slice, and what stands where they cross. Each layout is a subclass. */
abstract sealed class SliceLines permits StateLines, ClosedLines, CohortTable {
    final Account account;
    final Slicer slicer;
    final Slice slice;
    final String time;

    /** The classifications, and a blank label for each. */
    final List<String> names;

    final List<String> blanks;

    /** The lines of the chosen bands, and the titles of all bands. Each layout's constructor fills these in. */
    final List<MatrixLine> origins = new ArrayList<>();

    final List<MatrixLine> destinations = new ArrayList<>();
    List<String> fromBands = List.of("");
    List<String> toBands = List.of("");

    SliceLines(Slicer slicer, Slice slice) {
        account = slicer.account;
        this.slicer = slicer;
        this.slice = slice;
        time = slice.time();
        names = account.cells().classifications();
        blanks = Collections.nCopies(names.size(), "");
    }

    static SliceLines of(Slicer slicer, Slice slice) {
        if (slice.sheet() == MatrixKind.BY_COHORT) {
            return new CohortTable(slicer, slice);
        }
        if (slice.sheet() != MatrixKind.ACCOUNT) {
            return new StateLines(slicer, slice, slicer.figures(slice));
        }
        return switch (slicer.account.form()) {
            case MOVEMENT, MOVEMENT_BY_COHORT, MOVEMENT_WITH_AGEING ->
                new StateLines(slicer, slice, slicer.figures(slice));
            case TRANSITION -> new StandardLines(slicer, slice);
            case CLOSED, CLOSED_WITHOUT_SURVIVORS -> new ClosedLines(slicer, slice);
        };
    }

    abstract Spot at(MatrixLine origin, MatrixLine destination);

    /** Says what the body holds, given where the origins and the destinations are: in "rows" or in "columns". */
    abstract String caption(String from, String to);

    static List<String> titles(List<List<List<String>>> bands, Function<List<String>, String> name) {
        return bands.stream()
                .map(band -> band.isEmpty()
                        ? ""
                        : name.apply(band.get(0)) + " \u2026 " + name.apply(band.get(band.size() - 1)))
                .toList();
    }

    /** The wanted band, or the last if there are fewer. */
    static int band(int wanted, List<?> bands) {
        return Math.min(wanted, bands.size() - 1);
    }
}

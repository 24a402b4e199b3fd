package org.graunt.io.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.study.grid.MatrixLayout;
import org.graunt.study.grid.MatrixLine;
import org.graunt.study.grid.Slice;
import org.graunt.study.grid.Spot;

/** One slice of the account as the window lays it out, with the bands that the window shows singly joined up. */
final class Matrix {
    private final MatrixLayout first;
    private final List<MatrixLine> rows;
    private final List<MatrixLine> columns;
    private final Map<Long, Spot> spots = new HashMap<>();

    Matrix(List<MatrixLayout> bands) {
        first = bands.get(0);
        rows = lines(bands, MatrixLayout::rows);
        columns = lines(bands, MatrixLayout::columns);
        Map<MatrixLine, Integer> rowOf = places(rows);
        Map<MatrixLine, Integer> columnOf = places(columns);
        for (MatrixLayout band : bands) {
            int[] down = band.rows().stream().mapToInt(rowOf::get).toArray();
            int[] across = band.columns().stream().mapToInt(columnOf::get).toArray();
            band.positions().forEach(at -> spots.put(key(down[at.row()], across[at.column()]), band.spot(at)));
        }
    }

    private static List<MatrixLine> lines(List<MatrixLayout> bands, Function<MatrixLayout, List<MatrixLine>> side) {
        return bands.stream().map(side).flatMap(List::stream).distinct().toList();
    }

    private static Map<MatrixLine, Integer> places(List<MatrixLine> lines) {
        Map<MatrixLine, Integer> places = new HashMap<>();
        lines.forEach(line -> places.put(line, places.size()));
        return places;
    }

    private long key(int row, int column) {
        return (long) row * columns.size() + column;
    }

    List<MatrixLine> rows() {
        return rows;
    }

    List<MatrixLine> columns() {
        return columns;
    }

    long size() {
        return (long) rows.size() * columns.size();
    }

    /** What stands at a crossing, which is empty too where no band reaches. */
    Spot spot(int row, int column) {
        return spots.getOrDefault(key(row, column), new Spot.Empty());
    }

    boolean hasFigures() {
        return spots.values().stream()
                .anyMatch(spot -> spot instanceof Spot.Figure figure
                        && first.account().cells().find(figure.address()) >= 0);
    }

    boolean isAccounted() {
        return slice().sheet().isAccounted();
    }

    Slice slice() {
        return first.slice();
    }

    /** Such as "Account 1970-71, Females". */
    String title() {
        List<String> parts = new ArrayList<>();
        parts.add(slice().sheet()
                + (slice().time().isEmpty() ? "" : " " + first.slicer().title(slice().time())));
        first.slicer().choices(slice().time()).keySet().stream()
                .flatMap(name -> Stream.ofNullable(slice().labels().get(name)))
                .filter(label -> !label.isEmpty())
                .forEach(parts::add);
        return String.join(", ", parts);
    }

    String caption() {
        return first.caption() + ".";
    }

    /** The words for the corner above the rows' labels. */
    String corner() {
        return !first.isMatrix() ? "" : first.isFlipped() ? "To \\ from" : "From \\ to";
    }
}

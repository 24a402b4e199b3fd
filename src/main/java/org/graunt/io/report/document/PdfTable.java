package org.graunt.io.report.document;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.io.report.Look;
import org.graunt.io.report.ReportCell;
import org.graunt.io.report.Table;

/** Sets a table on PDF pages. A wide one is cut into parts that repeat its labels, and each page repeats its headings. */
final class PdfTable {
    private static final float POINTS = 7.5f;
    private static final float LINE = POINTS * 1.2f;
    private static final float PADDING = 3;
    private static final float WIDEST_TEXT = 330;
    private static final float WIDEST_HEADING = 56;
    private static final float NARROWEST_TEXT = 60;
    private static final int MOST_LINES = 60;
    private static final float HATCH_STEP = 5;

    /** The rows under a heading stay on one page if there are no more than this. */
    private static final int KEPT_TOGETHER = 20;

    private final PdfFlow flow;
    private final PdfPages pages;
    private final Table table;
    private final List<List<ReportCell>> rows;
    private final float[] widths;

    PdfTable(PdfFlow flow, Table table) throws IOException {
        this.flow = flow;
        this.table = table;
        pages = flow.pages();
        rows = table.rows();
        widths = new float[table.headings().size()];
        for (int c = 0; c < widths.length; c++) {
            float widest = 0;
            for (String line : flow.lines(table.headings().get(c).text(), POINTS, WIDEST_HEADING)) {
                widest = Math.max(widest, pages.width(line, POINTS));
            }
            for (List<ReportCell> row : rows) {
                if (!table.isHeading(row)) {
                    widest = Math.max(widest, pages.width(row.get(c).shown(), POINTS));
                }
            }
            widths[c] = Math.min(widest, WIDEST_TEXT) + 2 * PADDING + 1;
        }
        narrowText();
    }

    /** Wraps the widest text further, until the table fits the page or its labels leave half of it to the numbers. */
    private void narrowText() {
        List<Integer> texts = IntStream.range(0, widths.length)
                .filter(c -> !table.headings().get(c).alignedRight())
                .boxed()
                .toList();
        while (width(IntStream.range(0, widths.length).boxed().toList()) > PdfFlow.WIDTH
                && width(texts) > PdfFlow.WIDTH / 2) {
            int widest = texts.stream()
                    .max((a, b) -> Float.compare(widths[a], widths[b]))
                    .orElseThrow();
            if (widths[widest] <= NARROWEST_TEXT) {
                return;
            }
            widths[widest] -= 2;
        }
    }

    private float width(List<Integer> columns) {
        return (float) columns.stream().mapToDouble(c -> widths[c]).sum();
    }

    /** The height of what must not be parted from the title. */
    float opening() {
        return 75 + block(0);
    }

    private float block(int first) {
        long count = rows.stream()
                .skip(first + 1L)
                .takeWhile(row -> !table.isHeading(row))
                .count();
        return (count > KEPT_TOGETHER ? 5 : count + 2) * (LINE + PADDING);
    }

    void draw() throws IOException {
        List<Integer> labels = IntStream.range(0, table.labels()).boxed().toList();
        List<List<Integer>> parts = new ArrayList<>();
        int next = table.labels();
        do {
            List<Integer> columns = new ArrayList<>(labels);
            while (next < widths.length
                    && (columns.size() == labels.size() || width(columns) + widths[next] <= PdfFlow.WIDTH)) {
                columns.add(next++);
            }
            parts.add(columns);
        } while (next < widths.length);
        // The rows under one heading are finished in all their parts before the next are begun.
        int first = 0;
        do {
            int end = Math.min(first + 1, rows.size());
            while (end < rows.size() && (parts.size() == 1 || !table.isHeading(rows.get(end)))) {
                end++;
            }
            for (List<Integer> columns : parts) {
                draw(columns, first, end);
                flow.take(10);
            }
            first = end;
        } while (first < rows.size());
    }

    /** Makes room, and on a new page says which table goes on there, and under which of its headings. */
    private boolean turnFor(float height, int nextRow) throws IOException {
        boolean turned = flow.need(height);
        if (turned) {
            flow.paragraph(table.title() + headingAbove(nextRow) + ", continued", POINTS + 1, Look.MUTED);
        }
        return turned;
    }

    /** Blank if the row is a heading itself, or has none above it. */
    private String headingAbove(int row) {
        for (int index = Math.min(row, rows.size() - 1); index >= 0; index--) {
            if (table.isHeading(rows.get(index))) {
                return index == row ? "" : ". " + rows.get(index).get(0).text();
            }
        }
        return "";
    }

    private void draw(List<Integer> columns, int first, int end) throws IOException {
        turnFor(3 * LINE + block(first), first);
        row(table.headings(), columns);
        for (int index = first; index < end; index++) {
            List<ReportCell> row = rows.get(index);
            boolean heading = table.isHeading(row);
            if (turnFor(heading ? block(index) : height(row, columns), index)) {
                row(table.headings(), columns);
            }
            if (heading) {
                float top = flow.take(LINE + 3 * PADDING);
                pages.text(
                        row.get(0).text(), PdfFlow.LEFT + PADDING, top + LINE + 2 * PADDING, POINTS + 1, Look.STRONG);
            } else {
                row(row, columns);
            }
        }
    }

    private List<String> lines(ReportCell entry, int column) throws IOException {
        if (entry.isNumber()) {
            return List.of(entry.shown());
        }
        List<String> lines = new ArrayList<>(flow.lines(entry.text(), POINTS, widths[column] - 2 * PADDING));
        if (lines.size() > MOST_LINES) {
            lines.subList(MOST_LINES, lines.size()).clear();
            lines.add("\u2026");
        }
        return lines;
    }

    private float height(List<ReportCell> row, List<Integer> columns) throws IOException {
        int lines = 1;
        for (int c : columns) {
            lines = Math.max(lines, lines(row.get(c), c).size());
        }
        return lines * LINE + PADDING;
    }

    private void row(List<ReportCell> row, List<Integer> columns) throws IOException {
        float height = height(row, columns);
        float top = flow.take(height);
        float left = PdfFlow.LEFT;
        for (int c : columns) {
            ReportCell entry = row.get(c);
            if (entry.look().fill() != Look.WHITE) {
                pages.box(
                        left, top + 0.2f, widths[c], height - 0.2f, entry.look().fill());
            }
            if (entry.look().hatched()) {
                hatch(left, top, widths[c], height);
            }
            float baseline = top + PADDING / 2 + POINTS;
            for (String line : lines(entry, c)) {
                float x =
                        entry.alignedRight() ? left + widths[c] - PADDING - pages.width(line, POINTS) : left + PADDING;
                pages.text(line, x, baseline, POINTS, entry.look());
                baseline += LINE;
            }
            left += widths[c];
        }
        pages.line(PdfFlow.LEFT, top + height, left, top + height, Look.RULE);
    }

    private void hatch(float left, float top, float width, float height) throws IOException {
        for (float reach = HATCH_STEP; reach < width + height; reach += HATCH_STEP) {
            float across = Math.min(reach, width);
            float down = Math.min(reach, height);
            pages.line(left + across, top + reach - across, left + reach - down, top + down, Look.RULE);
        }
    }
}

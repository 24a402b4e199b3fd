package org.graunt.io.report.document;

import java.io.IOException;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.graunt.io.report.Look;
import org.graunt.io.report.Release;

/** Runs text down A4 pages, breaking its lines and starting a numbered page when one is full. */
final class PdfFlow {
    static final PDRectangle PAPER = PDRectangle.A4;
    static final float WIDTH = ChartImages.WIDTH;
    static final float LEFT = (PAPER.getWidth() - WIDTH) / 2;
    static final float LEADING = 1.35f;

    private static final float TOP = 50;
    private static final float BOTTOM = PAPER.getHeight() - 56;
    private static final float FOOT_POINTS = 7.5f;

    private final PdfPages pages;
    private final String footer;
    private float y;

    PdfFlow(PdfPages pages, String title) throws IOException {
        this.pages = pages;
        footer = lines(title, FOOT_POINTS, WIDTH - 100).get(0);
        turn();
    }

    PdfPages pages() {
        return pages;
    }

    /** Starts a new page unless this one has so much room left, or is still empty. True if it did. */
    boolean need(float height) throws IOException {
        boolean full = y + height > BOTTOM && y > TOP;
        if (full) {
            turn();
        }
        return full;
    }

    /** Takes a strip of the page, and gives its top. */
    float take(float height) {
        y += height;
        return y - height;
    }

    void paragraph(String text, float points, Look look) throws IOException {
        for (String line : lines(text, points, WIDTH)) {
            need(points * LEADING);
            pages.text(line, LEFT, take(points * LEADING) + points, points, look);
        }
        take(points / 2);
    }

    /** Breaks text between words, or within one that is too long for a line. There is always one line. */
    List<String> lines(String text, float points, float width) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String part : text.split("\\R", -1)) {
            BreakIterator words = BreakIterator.getLineInstance(Locale.ROOT);
            BreakIterator letters = BreakIterator.getCharacterInstance(Locale.ROOT);
            words.setText(part);
            letters.setText(part);
            int start = 0;
            do {
                int end = furthest(part, start, words, points, width);
                if (end == start && start < part.length()) {
                    end = Math.max(letters.following(start), furthest(part, start, letters, points, width));
                }
                lines.add(part.substring(start, end).stripTrailing());
                start = end;
            } while (start < part.length());
        }
        return lines;
    }

    private int furthest(String text, int start, BreakIterator breaks, float points, float width) throws IOException {
        int end = start;
        while (end < text.length()
                && pages.width(text.substring(start, breaks.following(end)).stripTrailing(), points) <= width) {
            end = breaks.following(end);
        }
        return end;
    }

    private void turn() throws IOException {
        pages.newPage();
        y = TOP;
        String number = Release.name() + "  \u00b7  " + pages.count();
        float baseline = PAPER.getHeight() - 32;
        pages.text(footer, LEFT, baseline, FOOT_POINTS, Look.MUTED);
        pages.text(number, LEFT + WIDTH - pages.width(number, FOOT_POINTS), baseline, FOOT_POINTS, Look.MUTED);
    }
}

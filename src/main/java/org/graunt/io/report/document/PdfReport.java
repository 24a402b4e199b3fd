package org.graunt.io.report.document;

import java.io.IOException;
import java.io.OutputStream;
import org.graunt.analysis.view.Drawing;
import org.graunt.chart.Drawings;
import org.graunt.io.report.Look;
import org.graunt.io.report.Report;
import org.graunt.io.report.Section;
import org.graunt.io.report.Table;
import org.graunt.numeric.Cancellation;
import org.graunt.table.Problem;

/** Writes a report as A4 pages, with vector charts and its font embedded. */
public final class PdfReport {
    private static final float BODY = 9.5f;

    private PdfReport() {}

    public static void write(Report report, OutputStream out) throws IOException {
        try (PdfPages pages = new PdfPages(report.title(), PdfFlow.PAPER)) {
            PdfFlow flow = new PdfFlow(pages, report.title());
            flow.paragraph(report.title(), 18, Look.STRONG);
            for (Section section : report.sections()) {
                write(section, flow, report.cancellation());
            }
            pages.save(out);
        }
    }

    private static void write(Section section, PdfFlow flow, Cancellation cancellation) throws IOException {
        flow.take(8);
        flow.need(section.charts().isEmpty() ? 190 : 90 + ChartImages.HEIGHT);
        flow.paragraph(section.title(), 13, Look.STRONG);
        for (String paragraph : section.paragraphs()) {
            flow.paragraph(paragraph, BODY, Look.PLAIN);
        }
        for (Problem problem : section.problems()) {
            flow.paragraph(problem.labelled(), BODY, Look.ERROR);
        }
        for (Drawing drawing : section.charts()) {
            cancellation.check();
            flow.need(ChartImages.HEIGHT);
            flow.pages().chart(Drawings.chart(drawing), PdfFlow.LEFT, flow.take(ChartImages.HEIGHT + 10));
        }
        for (Table table : section.tables()) {
            PdfTable set = new PdfTable(flow, table);
            flow.need(set.opening());
            if (!table.title().equals(section.title())) {
                flow.paragraph(table.title(), 10.5f, Look.STRONG);
            }
            if (!table.note().isEmpty()) {
                flow.paragraph(table.note(), 8, Look.MUTED);
            }
            set.draw();
        }
    }
}

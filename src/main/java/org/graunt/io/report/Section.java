package org.graunt.io.report;

import java.util.List;
import org.graunt.analysis.view.Drawing;
import org.graunt.table.Problem;

/** One subject of a report. A document shows its parts in this order, and a workbook gives each table a sheet. */
public record Section(
        String title, List<String> paragraphs, List<Problem> problems, List<Drawing> charts, List<Table> tables) {
    /** A section of words and tables alone. */
    Section(String title, List<String> paragraphs, List<Table> tables) {
        this(title, paragraphs, List.of(), List.of(), tables);
    }
}

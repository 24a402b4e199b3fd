package org.graunt.io.report;

import java.util.List;
import org.graunt.analysis.Results;
import org.graunt.analysis.view.Printing;
import org.graunt.analysis.view.View;

/** What a report makes of one view, whether or not the view asks to be printed. */
public record ReportedViews(List<List<Double>> tables, List<String> omissions) {
    public static ReportedViews of(View view, Results results) {
        ViewSections sections = new ViewSections(results, Medium.WORKBOOK);
        Printing.Part part = Printing.Part.titled("Table").alsoInFull("All");
        List<List<Double>> tables =
                sections.of(List.of(view.printed("View", (unused, brief) -> List.of(part)))).stream()
                        .flatMap(section -> section.tables().stream())
                        .map(ReportedViews::numbers)
                        .toList();
        return new ReportedViews(
                tables,
                sections.omissions().stream()
                        .map(section ->
                                section.title() + ": " + section.paragraphs().get(0))
                        .toList());
    }

    /** Why the first omission was made. */
    public String reason() {
        return omissions.get(0).split(" \u2014 ", 2)[1];
    }

    private static List<Double> numbers(Table table) {
        return table.rows().stream()
                .flatMap(List::stream)
                .filter(ReportCell::isNumber)
                .map(cell -> cell.number() + 0.0)
                .toList();
    }
}

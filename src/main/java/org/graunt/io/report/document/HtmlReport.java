package org.graunt.io.report.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.graunt.analysis.view.Drawing;
import org.graunt.chart.Drawings;
import org.graunt.io.report.Look;
import org.graunt.io.report.Release;
import org.graunt.io.report.Report;
import org.graunt.io.report.ReportCell;
import org.graunt.io.report.Section;
import org.graunt.io.report.Table;
import org.graunt.numeric.Cancellation;

/** Writes a report as one HTML page, with its charts as SVG. It has no scripts, and loads nothing. */
public final class HtmlReport {
    private static final String STYLE = """
            body { font: 15px/1.5 system-ui, sans-serif; color: #1f2328; background: #fff; max-width: 62em;
                   margin: 2em auto; padding: 0 1em; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
            h1 { font-size: 1.7em; line-height: 1.25; margin-bottom: .3em; }
            h2 { font-size: 1.3em; margin-top: 1.8em; border-bottom: 1px solid #d0d7de; }
            h3 { font-size: 1.05em; margin: 1.5em 0 .2em; }
            h2, h3 { break-after: avoid; }
            p { max-width: 48em; white-space: pre-line; }
            nav a { color: #0969da; margin-right: 1em; text-decoration: none; white-space: nowrap; }
            .note, footer { color: #57606a; font-size: .87em; margin: 0 0 .5em; }
            footer { margin-top: 3em; }
            .warning, .error { border-left: 4px solid #bf8700; background: #fff8c5; padding: .4em .8em; }
            .error { border-color: #cf222e; background: #ffebe9; }
            figure { margin: 1.2em 0; break-inside: avoid; }
            svg { max-width: 100%; height: auto; }
            .table { overflow: auto; }
            table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
            th, td { border: 1px solid #d0d7de; padding: 2px 7px; text-align: left; vertical-align: top;
                     font-weight: normal; }
            tbody th[scope=row] { position: sticky; left: 0; white-space: nowrap; }
            th[colspan] { border: 0; padding-top: .8em; font-weight: bold; }
            .n { text-align: right; }
            td.n { white-space: nowrap; }
            @media print { nav { display: none; } .table { overflow: visible; } table { font-size: 9px; } }
            """;

    private final StringBuilder body = new StringBuilder();
    private final Map<Look, String> classes = new LinkedHashMap<>();
    private int charts;

    private HtmlReport() {}

    public static String of(Report report) {
        return new HtmlReport().page(report);
    }

    private String page(Report report) {
        List<Section> sections = report.sections();
        element("h1", "", report.title());
        body.append("<nav>\n");
        for (int index = 0; index < sections.size(); index++) {
            element("a", " href=\"#section-" + index + '"', sections.get(index).title());
        }
        body.append("</nav>\n");
        for (int index = 0; index < sections.size(); index++) {
            element("h2", " id=\"section-" + index + '"', sections.get(index).title());
            section(sections.get(index), report.cancellation());
        }
        element("footer", "", "Made by " + Release.name() + ".");
        StringBuilder looks = new StringBuilder();
        classes.forEach((look, name) -> looks.append(rule(look, name)));
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>"
                + escape(report.title()) + "</title>\n<style>\n" + STYLE + looks + "</style>\n</head>\n<body>\n" + body
                + "</body>\n</html>\n";
    }

    private void section(Section section, Cancellation cancellation) {
        section.paragraphs().forEach(paragraph -> element("p", "", paragraph));
        section.problems()
                .forEach(problem -> element(
                        "p", problem.isError() ? " class=\"error\"" : " class=\"warning\"", problem.labelled()));
        for (Drawing drawing : section.charts()) {
            cancellation.check();
            charts++;
            body.append("<figure>")
                    .append(ChartImages.svg(Drawings.chart(drawing), "chart" + charts + "-"))
                    .append("</figure>\n");
        }
        for (Table table : section.tables()) {
            if (!table.title().equals(section.title())) {
                element("h3", "", table.title());
            }
            if (!table.note().isEmpty()) {
                element("p", " class=\"note\"", table.note());
            }
            table(table);
        }
    }

    private void table(Table table) {
        body.append("<div class=\"table\"><table>\n<thead><tr>");
        table.headings().forEach(heading -> cell("th", " scope=\"col\"", heading));
        body.append("</tr></thead>\n<tbody>\n");
        for (List<ReportCell> row : table.rows()) {
            body.append("<tr>");
            if (table.isHeading(row)) {
                cell("th", " colspan=\"" + table.headings().size() + '"', row.get(0));
            } else {
                for (int c = 0; c < row.size(); c++) {
                    boolean label = c == 0 && row.get(c).look().fill() == Look.LABEL.fill();
                    cell(label ? "th" : "td", label ? " scope=\"row\"" : "", row.get(c));
                }
            }
            body.append("</tr>\n");
        }
        body.append("</tbody></table></div>\n");
    }

    private void cell(String tag, String attributes, ReportCell entry) {
        String look = classes.computeIfAbsent(entry.look(), unused -> "look" + classes.size());
        element(tag, attributes + " class=\"" + look + (entry.alignedRight() ? " n\"" : "\""), entry.shown());
    }

    private void element(String tag, String attributes, String text) {
        body.append('<' + tag + attributes + '>').append(escape(text)).append("</" + tag + ">\n");
    }

    private static String rule(Look look, String name) {
        String fill = look.hatched()
                ? String.format(
                        Locale.ROOT,
                        "repeating-linear-gradient(135deg, #%06x 0 4px, #%06x 4px 5px)",
                        look.fill(),
                        Look.RULE)
                : String.format(Locale.ROOT, "#%06x", look.fill());
        String face = switch (look.face()) {
            case REGULAR -> "";
            case ITALIC -> " font-style: italic;";
            case BOLD -> " font-weight: bold;";
            case BOLD_UNDERLINED -> " font-weight: bold; text-decoration: underline;";
        };
        return String.format(Locale.ROOT, ".%s { background: %s; color: #%06x;%s }\n", name, fill, look.ink(), face);
    }

    private static String escape(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}&&[^\\n\\t]]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}

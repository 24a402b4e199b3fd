package org.graunt.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * The rules that Excel holds a workbook to beyond its schemas. They are its published limits, and the causes of repairs
 * that users of other libraries have reported. The XML is read here without Graunt's own readers or POI's model.
 */
public final class ExcelRules {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern TABLE_REFERENCE =
            Pattern.compile("(?<![\\w!])([A-Za-z_][\\w.]*)\\[((?:\\[[^]]*]|[^]\\[])*)]");
    private static final Pattern SHEET_REFERENCE =
            Pattern.compile("(?<![#\\w\\]])(?:'((?:''|[^'])+)'|([\\p{L}\\w.]+))!");

    private final Map<String, String> parts;
    private final List<String> broken = new ArrayList<>();
    private final List<String> formulas = new ArrayList<>();
    private final Set<String> sheetNames = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Set<String>> tables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<String> shared;

    private ExcelRules(Map<String, String> parts) {
        this.parts = parts;
        shared = parts.containsKey("xl/sharedStrings.xml")
                ? all(xml("xl/sharedStrings.xml"), "si").stream()
                        .map(Element::getTextContent)
                        .toList()
                : List.of();
    }

    public static void assertKept(Path workbook) throws IOException {
        assertThat(brokenBy(Workbooks.unzip(workbook))).as(workbook.toString()).isEmpty();
    }

    /** A line for each rule that the parts of a workbook break. */
    static List<String> brokenBy(Map<String, String> parts) {
        ExcelRules rules = new ExcelRules(parts);
        rules.checkPackage();
        rules.checkWorkbook();
        for (String part : parts.keySet()) {
            if (part.matches("xl/worksheets/[^/]*\\.xml")) {
                rules.checkSheet(part);
            } else if (part.matches("xl/charts/chart[^/]*\\.xml")) {
                rules.checkChart(part);
            }
        }
        rules.formulas.forEach(rules::checkFormula);
        return rules.broken;
    }

    private void checkPackage() {
        parts.keySet().stream()
                .filter(part -> part.endsWith(".rels"))
                .flatMap(part -> targets(part.replace("_rels/", "").replaceFirst("\\.rels$", "")).stream())
                .forEach(target -> require(parts.containsKey(target), "a link leads to no part: " + target));
        Element styles = xml("xl/styles.xml");
        require(all(styles, "xf").size() <= 65_490, "too many cell styles");
        require(all(styles, "numFmt").size() <= 200, "too many number formats");
        require(all(styles, "fill").size() <= 256, "too many fills");
    }

    private void checkWorkbook() {
        Element book = xml("xl/workbook.xml");
        List<Element> sheets = all(book, "sheet");
        for (Element sheet : sheets) {
            String name = sheet.getAttribute("name");
            require(
                    name.matches("(?!')[^\\\\/?*:\\[\\]\\p{Cntrl}]+(?<!')")
                            && name.length() <= 31
                            && !name.equalsIgnoreCase("History"),
                    "a sheet cannot be named " + name);
            require(sheetNames.add(name), "two sheets are named " + name);
        }
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Element defined : all(book, "definedName")) {
            String name = defined.getAttribute("name");
            String scope = defined.getAttribute("localSheetId");
            require(
                    name.matches("(?![A-Za-z]{1,3}\\d+$)[\\p{L}_\\\\][\\p{L}\\w.\\\\]{0,254}"),
                    "no name can be " + name);
            require(names.add(name + "!" + scope), "a name is defined twice: " + name);
            require(scope.isEmpty() || Integer.parseInt(scope) < sheets.size(), "a name belongs to no sheet: " + name);
            formulas.add(defined.getTextContent());
        }
    }

    private void checkSheet(String part) {
        Element sheet = xml(part);
        Map<String, String> texts = new HashMap<>();
        for (Element cell : all(sheet, "c")) {
            String type = cell.getAttribute("t");
            String value = cell.getTextContent();
            if (type.equals("s") || type.equals("inlineStr")) {
                String text = unescape(type.equals("s") ? shared.get(Integer.parseInt(value)) : value);
                texts.put(cell.getAttribute("r"), text);
                require(text.length() <= 32_767, "the text of a cell is too long in " + part);
            } else {
                require(!value.matches(".*(NaN|Infinity)"), "a number is not finite in " + part);
            }
        }
        Stream.of("f", "formula", "formula1", "formula2")
                .flatMap(tag -> all(sheet, tag).stream())
                .forEach(formula -> formulas.add(formula.getTextContent()));
        all(sheet, "hyperlink").forEach(link -> formulas.add(link.getAttribute("location")));
        all(sheet, "row").forEach(row -> require(number(row, "ht") <= 409.5, "a row is too tall in " + part));
        double lastColumn = 0;
        for (Element column : all(sheet, "col")) {
            require(number(column, "width") <= 255, "a column is too wide in " + part);
            require(number(column, "min") > lastColumn, "columns are described twice in " + part);
            lastColumn = number(column, "max");
        }
        require(all(sheet, "brk").size() <= 1026, "too many page breaks in " + part);
        require(all(sheet, "hyperlink").size() <= 65_530, "too many hyperlinks in " + part);
        List<CellRangeAddress> taken = new ArrayList<>();
        all(sheet, "mergeCell").forEach(merged -> take(merged, taken));
        List<String> ownTables = targets(part).stream()
                .filter(target -> target.contains("/tables/"))
                .toList();
        require(ownTables.size() == all(sheet, "tablePart").size(), "the tables are listed wrongly in " + part);
        for (String table : ownTables) {
            CellRangeAddress range = take(xml(table), taken);
            checkTable(xml(table), range, texts);
            all(sheet, "autoFilter")
                    .forEach(filter -> require(!range(filter).intersects(range), "a filter overlaps " + table));
        }
    }

    private CellRangeAddress take(Element area, List<CellRangeAddress> taken) {
        CellRangeAddress range = range(area);
        require(
                taken.stream().noneMatch(range::intersects),
                "merged cells or tables overlap at " + range.formatAsString());
        taken.add(range);
        return range;
    }

    private void checkTable(Element table, CellRangeAddress range, Map<String, String> texts) {
        String name = table.getAttribute("displayName");
        List<Element> columns = all(table, "tableColumn");
        require(
                columns.size() == range.getLastColumn() - range.getFirstColumn() + 1,
                name + " has other columns than its range");
        require(range.getLastRow() > range.getFirstRow(), name + " has no row under its header");
        require(
                columns.stream()
                                .map(column -> column.getAttribute("id"))
                                .distinct()
                                .count()
                        == columns.size(),
                name + " numbers two columns alike");
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (int c = 0; c < columns.size(); c++) {
            String column = unescape(columns.get(c).getAttribute("name"));
            String heading =
                    texts.get(new CellReference(range.getFirstRow(), range.getFirstColumn() + c).formatAsString());
            require(names.add(column) && column.length() <= 255, name + " cannot have the column " + column);
            require(
                    column.equals(heading)
                            || table.getAttribute("headerRowCount").equals("0"),
                    name + " has the column " + column + " under the heading " + heading);
        }
        require(tables.put(name, names) == null, "two tables are named " + name);
    }

    private void checkChart(String part) {
        Element chart = xml(part);
        require(all(chart, "ser").size() <= 255, "more than 255 series in " + part);
        all(chart, "f").forEach(formula -> formulas.add(formula.getTextContent()));
        Stream.of("min", "max")
                .flatMap(tag -> all(chart, tag).stream())
                .forEach(
                        end -> require(!end.getAttribute("val").matches("NaN|-?INF"), "an axis has no end in " + part));
    }

    private void checkFormula(String formula) {
        require(formula.length() <= 8192, "a formula is too long");
        Pattern.compile("\"([^\"]*)\"")
                .matcher(formula)
                .results()
                .forEach(text -> require(text.group(1).length() <= 255, "a text or a list in a formula is too long"));
        String bare = formula.replaceAll("\"[^\"]*\"", "");
        for (MatchResult reference : TABLE_REFERENCE.matcher(bare).results().toList()) {
            Set<String> columns = tables.get(reference.group(1));
            require(
                    columns != null
                            && Stream.of(reference.group(2).split("^\\[|]$|][,:]\\["))
                                    .allMatch(name -> name.isEmpty() || name.startsWith("#") || columns.contains(name)),
                    "a formula names what no table has: " + reference.group());
        }
        for (MatchResult reference : SHEET_REFERENCE.matcher(bare).results().toList()) {
            String sheet = reference.group(1) == null
                    ? reference.group(2)
                    : reference.group(1).replace("''", "'");
            require(sheetNames.contains(sheet), "a formula names no sheet: " + sheet);
        }
    }

    private void require(boolean kept, String fault) {
        if (!kept) {
            broken.add(fault);
        }
    }

    /** The parts that a part links to. */
    private List<String> targets(String part) {
        String links = part.replaceFirst("[^/]*$", "_rels/$0.rels");
        return !parts.containsKey(links)
                ? List.of()
                : all(xml(links), "Relationship").stream()
                        .filter(link -> !link.getAttribute("TargetMode").equals("External"))
                        .map(link -> URI.create("/" + part)
                                .resolve(link.getAttribute("Target"))
                                .getPath()
                                .substring(1))
                        .toList();
    }

    private Element xml(String part) {
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(parts.get(part).getBytes(UTF_8)))
                    .getDocumentElement();
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError(part + " is not XML", e);
        }
    }

    private static List<Element> all(Element within, String tag) {
        NodeList found = within.getElementsByTagNameNS("*", tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    private static CellRangeAddress range(Element area) {
        return CellRangeAddress.valueOf(area.getAttribute("ref"));
    }

    private static double number(Element element, String attribute) {
        return element.hasAttribute(attribute) ? Double.parseDouble(element.getAttribute(attribute)) : 0;
    }

    private static String unescape(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}

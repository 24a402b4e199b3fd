package org.graunt.io.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.util.CellRangeAddress;
import org.graunt.io.sheet.Cell;
import org.graunt.io.sheet.PlainNumbers;
import org.graunt.io.sheet.Row;
import org.graunt.io.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** Streams the rows of one sheet of a workbook. */
public final class XlsxSheet implements Sheet {
    private static final int MOST_COLUMNS = 16_384;

    private final XlsxFile book;
    private final String title;
    private final String id;
    private final List<CellRangeAddress> merged = new ArrayList<>();
    private boolean extraContent;
    private int line;
    private int firstLine;

    XlsxSheet(XlsxFile book, String title, String id) {
        this.book = book;
        this.title = title;
        this.id = id;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String name() {
        return book.name() + ", " + title;
    }

    String id() {
        return id;
    }

    @Override
    public Layout layout() {
        return Layout.GRID;
    }

    /** Whether reading met formulas, shading below the first row, links, validation or the like. */
    public boolean hasExtraContent() {
        return extraContent || !merged.isEmpty();
    }

    @Override
    public List<CellRangeAddress> mergedCells() {
        return merged;
    }

    @Override
    public void read(Predicate<Row> reader) {
        line = 0;
        firstLine = 0;
        merged.clear();
        XlsxFile.attempt(name(), () -> {
            XlsxPart.read(book.sheetData(id), xml -> {
                switch (xml.getLocalName()) {
                    case "row" -> {
                        Row row = readRow(xml);
                        return row.isBlank() || reader.test(row);
                    }
                    case "mergeCell" -> merged.add(CellRangeAddress.valueOf(XlsxPart.attribute(xml, "ref")));
                    case "conditionalFormatting", "dataValidation", "hyperlink" -> extraContent = true;
                    default -> {}
                }
                return true;
            });
            return this;
        });
    }

    private Row readRow(XMLStreamReader xml) throws XMLStreamException {
        line = XlsxPart.number(xml, "r", line + 1);
        if (firstLine == 0) {
            firstLine = line;
        }
        List<Cell> cells = new ArrayList<>();
        int column = -1;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("row")) {
            if (xml.isStartElement() && xml.getLocalName().equals("c")) {
                // One pass over the attributes is quicker than looking each up by name.
                String type = "";
                int style = 0;
                column++;
                for (int a = 0; a < xml.getAttributeCount(); a++) {
                    switch (xml.getAttributeLocalName(a)) {
                        case "r" -> column = columnOf(xml.getAttributeValue(a));
                        case "t" -> type = xml.getAttributeValue(a);
                        case "s" -> style = Integer.parseInt(xml.getAttributeValue(a));
                        default -> {}
                    }
                }
                Row.put(cells, column, readCell(xml, type, style));
            }
        }
        return new Row(line, cells);
    }

    private static int columnOf(String reference) {
        int number = 0;
        for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
            number = Objects.checkIndex(number * 26 + reference.charAt(i) - 'A', MOST_COLUMNS) + 1;
        }
        return number - 1;
    }

    private Cell readCell(XMLStreamReader xml, String type, int style) throws XMLStreamException {
        String value = null;
        boolean formula = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("c")) {
            if (xml.isStartElement()) {
                switch (xml.getLocalName()) {
                    case "f" -> formula = true;
                    case "v" -> value = xml.getElementText();
                    case "is" -> value = XlsxText.read(xml);
                    default -> {}
                }
            }
        }
        extraContent |= formula || (line != firstLine && book.styles().isShaded(style));
        if (formula && !isResult(type, value)) {
            return Cell.UNCALCULATED;
        }
        return value == null || value.isEmpty() ? Cell.BLANK : cell(type, value, style);
    }

    /** Programs that cannot calculate store nothing for a formula, or store 0 and ask Excel to calculate. */
    private boolean isResult(String type, @Nullable String value) {
        if (value == null || value.isEmpty()) {
            return value != null && type.equals("str");
        }
        return !(book.awaitsCalculation() && (value.equals("0") || value.equals("0.0")));
    }

    private Cell cell(String type, String value, int style) {
        return switch (type) {
            case "s" -> book.sharedString(Integer.parseInt(value.strip()));
            case "inlineStr" -> Cell.ofText(value);
            case "str" -> Cell.ofText(XlsxText.unescape(value));
            case "b" -> Cell.ofText(value.equals("0") || value.equals("false") ? "FALSE" : "TRUE");
            case "e" -> Cell.ofError(value);
            case "d" -> Cell.ofDate(value.replaceFirst("T00:00(:00(\\.0+)?)?Z?$", ""));
            default -> number(value, style);
        };
    }

    private Cell number(String value, int style) {
        try {
            double number = PlainNumbers.parse(value);
            if (Double.isFinite(number)) {
                return book.styles().cell(number, style);
            }
        } catch (NumberFormatException notANumber) {
            // Reported below, like a number that is not finite.
        }
        return Cell.ofFault(
                "the cell should hold a number, but holds " + Cell.ofText(value).quoted() + ".");
    }
}

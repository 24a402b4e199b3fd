package org.graunt.io.workbook;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.util.CellRangeAddress;
import org.graunt.io.disk.FileNames;
import org.graunt.io.disk.FollowedStream;
import org.graunt.io.sheet.Cell;
import org.graunt.io.sheet.CellLimit;
import org.graunt.io.sheet.HeldSheet;
import org.graunt.io.sheet.PlainNumbers;
import org.graunt.io.sheet.Row;
import org.graunt.io.sheet.Sheet;
import org.graunt.numeric.Cancellation;
import org.graunt.table.DataException;

/** Reads an OpenDocument spreadsheet as a stream, so that repeated rows and columns are counted before they are made. */
public final class OdsFile {
    private final String name;
    private final List<Sheet> sheets = new ArrayList<>();
    private final CellLimit limit = new CellLimit();
    private final Set<String> raisedStyles = new HashSet<>();
    private List<Row> rows = new ArrayList<>();
    private List<CellRangeAddress> merged = new ArrayList<>();
    private String style = "";
    private boolean spreadsheet;
    private int line;

    private OdsFile(String name) {
        this.name = name;
    }

    public static List<Sheet> read(Path file, Cancellation cancellation) {
        OdsFile book = new OdsFile(FileNames.nameOf(file));
        XlsxFile.attempt(book.name, () -> {
            try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
                if (XlsxFile.isTooLarge(zip)) {
                    throw new DataException(book.name, "it unpacks to more than 2 GB.", "Save the sheet as CSV.");
                }
                ZipEntry manifest = zip.getEntry("META-INF/manifest.xml");
                if (manifest != null) {
                    try (InputStream in = zip.getInputStream(manifest)) {
                        if (new String(in.readNBytes(1 << 20), StandardCharsets.UTF_8).contains("encryption-data")) {
                            throw FileKind.encrypted(book.name);
                        }
                    }
                }
                ZipEntry content = zip.getEntry("content.xml");
                if (content != null) {
                    XlsxFile.verify(zip, content, cancellation);
                    XlsxPart.read(
                            new FollowedStream(zip.getInputStream(content), book.name, content.getSize(), cancellation),
                            book::element);
                }
            }
            return book;
        });
        if (!book.spreadsheet) {
            throw new DataException(
                    book.name, "it is an OpenDocument file, but no spreadsheet.", "Open an .ods, .xlsx or CSV file.");
        }
        return book.sheets;
    }

    private boolean element(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "spreadsheet" -> spreadsheet = true;
            case "style" -> style = XlsxPart.attribute(xml, "name");
            case "text-properties" -> {
                if (XlsxPart.attribute(xml, "text-position").matches("(super|[1-9]).*")) {
                    raisedStyles.add(style);
                }
            }
            case "table" -> {
                rows = new ArrayList<>();
                merged = new ArrayList<>();
                line = 0;
                sheets.add(new HeldSheet(name, XlsxPart.attribute(xml, "name"), rows, merged, Optional.empty()));
            }
            case "table-row" -> readRow(xml);
            default -> {}
        }
        return true;
    }

    private void readRow(XMLStreamReader xml) throws XMLStreamException {
        int repeats = XlsxPart.number(xml, "number-rows-repeated", 1);
        List<Cell> cells = new ArrayList<>();
        long column = 0;
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                int across = XlsxPart.number(xml, "number-columns-repeated", 1);
                int wide = XlsxPart.number(xml, "number-columns-spanned", 1);
                int high = XlsxPart.number(xml, "number-rows-spanned", 1);
                if (wide > 1 || high > 1) {
                    merged.add(new CellRangeAddress(line, line + high - 1, (int) column, (int) column + wide - 1));
                }
                Cell cell = readCell(xml);
                if (!cell.isBlank()) {
                    limit.count((column + across - cells.size()) * repeats, name);
                    for (int i = 0; i < across; i++) {
                        Row.put(cells, (int) column + i, cell);
                    }
                }
                column += across;
            }
        }
        for (int i = 1; i <= repeats && !cells.isEmpty(); i++) {
            rows.add(new Row(line + i, cells));
        }
        line += repeats;
    }

    private Cell readCell(XMLStreamReader xml) throws XMLStreamException {
        String value = XlsxPart.attribute(xml, "value");
        String date = XlsxPart.attribute(xml, "date-value");
        boolean formula = !XlsxPart.attribute(xml, "formula").isEmpty();
        boolean typed = false;
        boolean error = false;
        boolean string = false;
        // LibreOffice gives a second type, in a namespace of its own, which alone tells an error from text.
        for (int a = 0; a < xml.getAttributeCount(); a++) {
            if (xml.getAttributeLocalName(a).equals("value-type")) {
                typed = true;
                error |= xml.getAttributeValue(a).equals("error");
                string |= xml.getAttributeValue(a).equals("string");
            }
        }
        StringBuilder shown = new StringBuilder();
        readText(xml, shown);
        String text = shown.toString().strip();
        if (error) {
            return Cell.ofError(text);
        }
        if (!date.isEmpty()) {
            return Cell.ofDate(date.replaceFirst("T00:00:00$", ""));
        }
        if (value.isEmpty() || string) {
            return formula && !typed && text.isEmpty() ? Cell.UNCALCULATED : Cell.ofText(text);
        }
        double number = PlainNumbers.parse(value);
        if (!Double.isFinite(number)) {
            return Cell.ofError(value);
        }
        boolean code = text.startsWith("0") && text.matches("0\\d+") && Double.parseDouble(text) == number;
        return code ? Cell.ofNumber(number, text) : Cell.ofNumber(number);
    }

    /** Reads to the end of the current element, leaving out comments and drawings. */
    private void readText(XMLStreamReader xml, StringBuilder text) throws XMLStreamException {
        int hiddenFrom = Integer.MAX_VALUE;
        int raisedFrom = Integer.MAX_VALUE;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                switch (depth > hiddenFrom ? "" : xml.getLocalName()) {
                    case "p", "line-break" -> text.append('\n');
                    case "s" -> text.append(" ".repeat(Math.min(1000, XlsxPart.number(xml, "c", 1))));
                    case "tab" -> text.append('\t');
                    case "span" ->
                        raisedFrom = raisedStyles.contains(XlsxPart.attribute(xml, "style-name")) ? depth : raisedFrom;
                    case "a", "" -> {}
                    default -> hiddenFrom = depth;
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                hiddenFrom = depth == hiddenFrom ? Integer.MAX_VALUE : hiddenFrom;
                raisedFrom = depth == raisedFrom ? Integer.MAX_VALUE : raisedFrom;
                depth--;
            } else if (xml.isCharacters() && depth > 1 && depth < hiddenFrom) {
                text.append(depth >= raisedFrom ? XlsxText.raise(xml.getText()) : xml.getText());
            }
        }
    }
}

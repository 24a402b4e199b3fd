package org.graunt.io.workbook;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.graunt.io.sheet.Cell;
import org.graunt.table.Notation;

/** The cell styles of a workbook, as far as they change what a number means: a date, or a code with leading zeros. */
final class XlsxStyles {
    private static final Pattern CODE_FORMAT = Pattern.compile("00[-0\\\\ ]*");
    private static final Style PLAIN = new Style(false, "", false);
    private static final long SECONDS_IN_A_DAY = 86_400;
    private static final double DAYS_TO_YEAR_10000 = 2_958_466;

    private record Style(boolean date, String codeFormat, boolean shaded) {}

    private final List<Style> styles = new ArrayList<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private final DataFormatter codes = new DataFormatter(Locale.ROOT);
    private final boolean from1904;
    private boolean inCellStyles;

    XlsxStyles(boolean from1904) {
        this.from1904 = from1904;
    }

    /** Takes in an element of the styles part. */
    boolean read(XMLStreamReader xml) {
        switch (xml.getLocalName()) {
            case "numFmt" -> formats.put(XlsxPart.number(xml, "numFmtId", 0), XlsxPart.attribute(xml, "formatCode"));
            case "cellXfs" -> inCellStyles = true;
            case "cellStyleXfs" -> inCellStyles = false;
            case "xf" -> {
                if (inCellStyles) {
                    styles.add(style(XlsxPart.number(xml, "numFmtId", 0), XlsxPart.number(xml, "fillId", 0)));
                }
            }
            default -> {}
        }
        return true;
    }

    /** Takes in the next style of an .xls workbook. */
    void add(int formatId, String format) {
        formats.put(formatId, format);
        styles.add(style(formatId, 0));
    }

    boolean isShaded(int style) {
        return get(style).shaded();
    }

    /** A numeric cell as its style shows it. */
    Cell cell(double number, int styleIndex) {
        Style style = get(styleIndex);
        if (style.date()) {
            return date(number);
        }
        boolean code = !style.codeFormat().isEmpty() && number >= 0 && number == Math.rint(number);
        return code
                ? Cell.ofNumber(number, codes.formatRawCellContents(number, -1, style.codeFormat()))
                : Cell.ofNumber(number);
    }

    /** A date as a label, with its time of day only if it has one. */
    static Cell date(LocalDateTime time) {
        return Cell.ofDate(
                time.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? time.toLocalDate().toString()
                        : time.toString());
    }

    private Cell date(double days) {
        if (days < 0 || days >= DAYS_TO_YEAR_10000) {
            return Cell.ofFault("the cell is formatted as a date, but " + Notation.POINT.format(days) + " is none.");
        }
        // The 1900 system counts a 29 February 1900, which never was.
        LocalDate epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 61 ? 31 : 30);
        return date(epoch.atStartOfDay().plusSeconds(Math.round(days * SECONDS_IN_A_DAY)));
    }

    private Style get(int index) {
        return index < styles.size() ? styles.get(index) : PLAIN;
    }

    private Style style(int formatId, int fillId) {
        String format = formats.getOrDefault(
                formatId, Objects.requireNonNullElse(BuiltinFormats.getBuiltinFormat(formatId), ""));
        // These numbers are dates in the East Asian editions of Excel, which do not spell them out.
        boolean eastAsianDate = !formats.containsKey(formatId)
                && ((formatId >= 27 && formatId <= 36) || (formatId >= 50 && formatId <= 58));
        return new Style(
                eastAsianDate || DateUtil.isADateFormat(formatId, format),
                CODE_FORMAT.matcher(format).matches() ? format : "",
                fillId != 0);
    }
}

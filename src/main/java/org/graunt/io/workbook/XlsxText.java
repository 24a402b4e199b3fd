package org.graunt.io.workbook;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The {@code _xHHHH_} escapes in which a workbook holds characters that XML cannot (ECMA-376, ST_Xstring). */
final class XlsxText {
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    /** An underscore is escaped before any "xHHHH", since the next character's escape could complete the pattern. */
    private static final Pattern UNSAFE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\x{FFFE}\\x{FFFF}\\p{Cs}]|_(?=x[0-9A-Fa-f]{4})");

    private XlsxText() {}

    static String escape(String text) {
        return UNSAFE.matcher(text)
                .replaceAll(match -> String.format(
                        Locale.ROOT, "_x%04X_", (int) match.group().charAt(0)));
    }

    /** Reads the string item that the parser stands on, joining its runs and leaving out phonetic guides. */
    static String read(XMLStreamReader xml) throws XMLStreamException {
        String item = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        boolean raised = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals(item)) {
            if (xml.hasName() && xml.getLocalName().equals("rPh")) {
                phonetic = xml.isStartElement();
            } else if (xml.isStartElement() && xml.getLocalName().equals("t") && !phonetic) {
                String run = unescape(xml.getElementText());
                text.append(raised ? raise(run) : run);
                raised = false;
            } else if (xml.isStartElement() && xml.getLocalName().equals("vertAlign")) {
                raised = XlsxPart.attribute(xml, "val").equals("superscript");
            }
        }
        return text.toString();
    }

    /** Digits in superscript, so that a footnote's number cannot become the last digit of a figure. */
    static String raise(String run) {
        StringBuilder raised = new StringBuilder();
        run.chars()
                .forEach(c -> raised.append(
                        c >= '0' && c <= '9'
                                ? "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079".charAt(c - '0')
                                : (char) c));
        return raised.toString();
    }

    static String unescape(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(
                        match -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
    }
}

package org.graunt.io.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams through one of the XML documents in a workbook. */
final class XlsxPart {
    /** Handles the element that the parser stands on, and says whether to go on. */
    interface ElementReader {
        boolean read(XMLStreamReader xml) throws XMLStreamException;
    }

    private XlsxPart() {}

    /** Visits the start of each element, and closes the stream.  */
    static void read(InputStream part, ElementReader reader) throws IOException, XMLStreamException {

        try (part) {
            XMLStreamReader xml = WorkbookXml.parsers().createXMLStreamReader(part);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT && !reader.read(xml)) {
                    return;
                }
            }
        }
    }

    /** An attribute of the current element, which is empty if it is absent. */
    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    static int number(XMLStreamReader xml, String name, int otherwise) {
        String text = attribute(xml, name);
        return text.isEmpty() ? otherwise : Integer.parseInt(text);
    }

    static boolean flag(XMLStreamReader xml, String name) {
        return List.of("1", "true").contains(attribute(xml, name));
    }
}

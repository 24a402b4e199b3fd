package org.graunt.io.workbook;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.XMLEvent;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.graunt.io.disk.FileNames;
import org.graunt.io.disk.FollowedStream;
import org.graunt.numeric.Cancellation;

/** Loads a workbook whole but for the cells of some sheets, which as POI's objects could take gigabytes. */
public final class EmptiedSheets {
    private static final String CELLS = "sheetData";

    private EmptiedSheets() {}

    /** The sheets to be emptied are given by the names of their parts. */
    public static XSSFWorkbook load(Path file, Set<String> emptied, Cancellation cancellation)
            throws IOException, OpenXML4JException, XMLStreamException {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try (ZipFile zip = new ZipFile(file.toFile());
                ZipOutputStream out = new ZipOutputStream(copy)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : zip.stream().toList()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream in = new FollowedStream(
                        zip.getInputStream(entry), FileNames.nameOf(file), entry.getSize(), cancellation)) {
                    byte[] part = emptied.contains("/" + entry.getName()) ? withoutCells(in) : in.readAllBytes();
                    out.write(WorkbookXml.forPoi(entry.getName(), part));
                }
            }
        }
        OPCPackage container = OPCPackage.open(new ByteArrayInputStream(copy.toByteArray()));
        PackagePart workbook = XlsxFile.mainPart(container);
        // Excel rebuilds its order of calculation, but refuses one that names a lost cell. An .xlsx holds no macros.
        for (PackageRelationship link : workbook.getRelationships()) {
            if (link.getRelationshipType().matches(".*/(calcChain|vbaProject)")) {
                container.removePart(workbook.getRelatedPart(link));
                workbook.removeRelationship(link.getId());
            }
        }
        XSSFWorkbook book = new XSSFWorkbook(container);
        if (book.isMacroEnabled()) {
            book.setWorkbookType(XSSFWorkbookType.XLSX);
        }
        return book;
    }

    private static byte[] withoutCells(InputStream sheet) throws XMLStreamException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        XMLEventReader in = WorkbookXml.parsers().createXMLEventReader(sheet);
        XMLEventWriter out = XMLOutputFactory.newDefaultFactory().createXMLEventWriter(bytes, "UTF-8");
        boolean inCells = false;
        while (in.hasNext()) {
            XMLEvent event = in.nextEvent();
            inCells &= !(event.isEndElement()
                    && event.asEndElement().getName().getLocalPart().equals(CELLS));
            if (!inCells && !event.isStartDocument()) {
                out.add(event);
            }
            inCells |= event.isStartElement()
                    && event.asStartElement().getName().getLocalPart().equals(CELLS);
        }
        out.close();
        return bytes.toByteArray();
    }
}

package org.graunt.io.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ooxml.POIXMLException;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JRuntimeException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageProperties;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackageRelationshipCollection;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.graunt.io.disk.FileFaults;
import org.graunt.io.disk.FileNames;
import org.graunt.io.disk.FollowedStream;
import org.graunt.io.sheet.Cell;
import org.graunt.numeric.Cancellation;
import org.graunt.table.DataException;

/** A workbook that is open for reading. Its sheets are streamed, and never held in memory. */
public final class XlsxFile implements AutoCloseable {
    static final long MOST_UNPACKED_BYTES = 2L << 30;

    /** Shared strings and styles are held in memory, so they have a lower limit. */
    private static final long MOST_HELD_BYTES = 256L << 20;

    static {
        PoiSettings.apply();
    }

    private static final String STRICT = "Strict OOXML";

    /** A step of reading that may meet a damaged file. */
    public interface Step<T> {
        T run() throws IOException, OpenXML4JException, XMLStreamException;
    }

    private final String name;
    private final OPCPackage container;
    private final PackagePart workbook;
    private final Cancellation cancellation;
    private final List<XlsxSheet> sheets = new ArrayList<>();
    private final List<Cell> sharedStrings = new ArrayList<>();
    private final XlsxStyles styles;
    private boolean from1904;
    private boolean awaitsCalculation;

    private XlsxFile(String name, OPCPackage container, Cancellation cancellation)
            throws IOException, OpenXML4JException, XMLStreamException {
        this.name = name;
        this.container = container;
        this.cancellation = cancellation;
        workbook = mainPart(container);
        XlsxPart.read(workbook.getInputStream(), this::readWorkbook);
        styles = new XlsxStyles(from1904);
        for (PackageRelationship link : workbook.getRelationships()) {
            if (link.getRelationshipType().endsWith("/styles")) {
                XlsxPart.read(workbook.getRelatedPart(link).getInputStream(), styles::read);
            } else if (link.getRelationshipType().endsWith("/sharedStrings")) {
                XlsxPart.read(
                        followed(workbook.getRelatedPart(link)),
                        xml -> !xml.getLocalName().equals("si") || sharedStrings.add(Cell.ofText(XlsxText.read(xml))));
            }
        }
    }

    /** The part that lists the sheets. */
    static PackagePart mainPart(OPCPackage container) throws InvalidFormatException {
        PackageRelationshipCollection links = container.getRelationshipsByType(PackageRelationshipTypes.CORE_DOCUMENT);
        if (links.size() == 0
                && container
                                .getRelationshipsByType(PackageRelationshipTypes.STRICT_CORE_DOCUMENT)
                                .size()
                        > 0) {
            throw new InvalidFormatException(STRICT);
        }
        PackagePart part = links.size() == 0 ? null : container.getPart(links.getRelationship(0));
        if (part == null) {
            throw new InvalidFormatException("The list of sheets is missing");
        }
        return part;
    }

    public static XlsxFile open(Path file, Cancellation cancellation) {
        String name = FileNames.nameOf(file);
        return attempt(name, () -> {
            try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
                FileKind.requireWorkbook(
                        name, zip.stream().map(ZipEntry::getName).toList());
                if (isTooLarge(zip)) {
                    throw new DataException(
                            name,
                            "it unpacks to more than 2 GB, or to more than 256 MB of text and styles.",
                            "Save the sheet of figures as CSV, which has no such limit.");
                }
                for (ZipEntry entry : zip.stream().toList()) {
                    verify(zip, entry, cancellation);
                }
            }
            return of(name, WorkbookXml.open(file), cancellation);
        });
    }

    /** Opens a small workbook that comes with the program. */
    public static XlsxFile open(String name, InputStream in) {
        return attempt(name, () -> of(name, OPCPackage.open(in), Cancellation.NEVER));
    }

    /** Whether a file is a workbook, and not just one table as Graunt wrote it. */
    public static boolean isMoreThanATable(Path file) {
        try {
            return attempt(FileNames.nameOf(file), () -> {
                OPCPackage container = WorkbookXml.open(file);
                try {
                    PackageProperties properties = container.getPackageProperties();
                    return !properties.getCreatorProperty().equals(Optional.of(XlsxWriter.CREATOR))
                            || properties.getLastModifiedByProperty().isPresent()
                            || container
                                            .getPartsByName(Pattern.compile("/xl/worksheets/[^/]*"))
                                            .size()
                                    != 1;
                } finally {
                    container.revert();
                }
            });
        } catch (DataException unreadable) {
            // It may be a study that is damaged or encrypted.
            return file.toFile().length() > 0;
        }
    }

    static boolean isTooLarge(ZipFile zip) {
        return zip.stream().mapToDouble(ZipEntry::getSize).sum() > MOST_UNPACKED_BYTES
                || zip.stream()
                        .anyMatch(entry -> entry.getName().matches("xl/[^/]*") && entry.getSize() > MOST_HELD_BYTES);
    }

    /** POI checks neither size nor checksum, and a damaged sheet can still be sound XML with other digits in it. */
    static void verify(ZipFile zip, ZipEntry entry, Cancellation cancellation) throws IOException {
        CRC32 checksum = new CRC32();
        long size = 0;
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] buffer = new byte[1 << 16];
            for (int read = in.read(buffer); read >= 0 && size <= entry.getSize(); read = in.read(buffer)) {
                cancellation.check();
                checksum.update(buffer, 0, read);
                size += read;
            }
        }
        if (size != entry.getSize() || checksum.getValue() != entry.getCrc()) {
            throw new ZipException(entry.getName() + " does not match its size and checksum");
        }
    }

    /** Runs a step, and words its failure. POI and the XML parser signal damage by many kinds of exception. */
    public static <T> T attempt(String place, Step<T> step) {
        try {
            return step.run();
        } catch (IOException
                | OpenXML4JException
                | XMLStreamException
                | OpenXML4JRuntimeException
                | POIXMLException
                | IllegalArgumentException
                | IndexOutOfBoundsException e) {
            if (String.valueOf(e.getMessage()).contains(STRICT)) {
                throw FileFaults.fault(
                        place, "it is a Strict Open XML workbook.", "Save it as an ordinary Excel Workbook.", e);
            }
            throw damaged(place, e);
        }
    }

    static DataException damaged(String place, Exception cause) {
        return FileFaults.fault(
                place,
                "the workbook is damaged or cut short.",
                "Copy or download it again, or let Excel repair it and save it afresh.",
                cause);
    }

    private static XlsxFile of(String name, OPCPackage container, Cancellation cancellation)
            throws IOException, OpenXML4JException, XMLStreamException {
        try {
            return new XlsxFile(name, container, cancellation);
        } catch (IOException | OpenXML4JException | XMLStreamException | RuntimeException e) {
            container.revert();
            throw e;
        }
    }

    private boolean readWorkbook(XMLStreamReader xml) {
        switch (xml.getLocalName()) {
            case "workbookPr" -> from1904 |= XlsxPart.flag(xml, "date1904");
            case "calcPr" -> awaitsCalculation = XlsxPart.flag(xml, "fullCalcOnLoad");
            case "sheet" ->
                sheets.add(new XlsxSheet(this, XlsxPart.attribute(xml, "name"), XlsxPart.attribute(xml, "id")));

            default -> {}
        }
        return true;
    }

    public String name() {
        return name;
    }

    public List<XlsxSheet> sheets() {
        return sheets;
    }

    InputStream sheetData(String id) throws IOException, InvalidFormatException {
        return followed(sheetPart(id));
    }

    /** The names of the parts that hold some sheets. */
    public Set<String> partsOf(List<String> titles) throws InvalidFormatException {
        Set<String> parts = new HashSet<>();
        for (XlsxSheet sheet : sheets) {
            if (titles.contains(sheet.title())) {
                parts.add(sheetPart(sheet.id()).getPartName().getName());
            }
        }
        return parts;
    }

    private PackagePart sheetPart(String id) throws InvalidFormatException {
        PackageRelationship link = workbook.getRelationship(id);
        if (link == null) {
            throw new InvalidFormatException("A sheet is missing");
        }
        return workbook.getRelatedPart(link);
    }

    private InputStream followed(PackagePart part) throws IOException {
        return new FollowedStream(part.getInputStream(), name, part.getSize(), cancellation);
    }

    Cell sharedString(int index) {
        return sharedStrings.get(index);
    }

    XlsxStyles styles() {
        return styles;
    }

    /** Whether the program that wrote it left the formulas for Excel to calculate. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }

    @Override
    public void close() {
        container.revert();
    }
}

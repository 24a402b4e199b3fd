package org.graunt.io.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.internal.ZipHelper;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;

/**
 * Reads the XML of workbooks alike on every Java. From Java 24 a parser stops after 100,000 entities, such as
 * those for ampersands. That limit guards against entities that a DTD defines, and no DTD is read here. It is lifted for
 * these files alone, and not for the rest of a program that uses Graunt.
 */
final class WorkbookXml {
    private static final Map<String, String> NUMBERED =
            Map.of("&amp;", "&#38;", "&lt;", "&#60;", "&gt;", "&#62;", "&quot;", "&#34;", "&apos;", "&#39;");

    /** An entity, or a stretch in which the same letters are plain text. */
    private static final Pattern ENTITY =
            Pattern.compile("(?s)&(?:amp|lt|gt|quot|apos);|<!\\[CDATA\\[.*?]]>|<!--.*?-->");

    private WorkbookXml() {}

    /** Makes streaming parsers. */
    static XMLInputFactory parsers() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        return factory;
    }

    /**
     * A part of a workbook as POI is to get it. POI's parsers cannot be given limits, so each entity becomes the number of
     * its character, which means the same and is not counted.
     */
    static byte[] forPoi(String name, byte[] part) {
        if (!name.matches("(?is).*\\.(xml|rels|vml)")) {
            return part;
        }
        return ENTITY.matcher(new String(part, ISO_8859_1))
                .replaceAll(found -> NUMBERED.getOrDefault(found.group(), "$0"))
                .getBytes(ISO_8859_1);
    }

    /** Opens a workbook to be streamed. POI itself parses only its lists of links, which hold the address of each hyperlink. */
    static OPCPackage open(Path file) throws IOException, InvalidFormatException {
        ZipFileZipEntrySource parts = new ZipFileZipEntrySource(ZipHelper.openZipFile(file.toFile())) {
            @Override
            public InputStream getInputStream(ZipArchiveEntry entry) throws IOException {
                if (!entry.getName().endsWith(".rels")) {
                    return super.getInputStream(entry);
                }
                try (InputStream links = super.getInputStream(entry)) {
                    return new ByteArrayInputStream(forPoi(entry.getName(), links.readAllBytes()));
                }
            }
        };
        try {
            return OPCPackage.open(parts);
        } catch (InvalidFormatException | RuntimeException e) {
            parts.close();
            throw e;
        }
    }
}

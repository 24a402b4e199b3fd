package org.graunt.io.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.graunt.io.disk.FileNames;
import org.graunt.table.DataException;

/** What a file is, told from its first bytes and never from its name. */
public enum FileKind {
    TEXT,
    XLSX,
    XLS,
    ODS;

    static final String SAVE_AS = "Open it in your spreadsheet program and save it as .xlsx or CSV.";

    /**
     * The kind of a file.
     *
     * @throws DataException if it is of a kind that cannot be read
     */
    public static FileKind of(Path file) throws IOException {
        String name = FileNames.nameOf(file);
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new DataException(name, "it is not an ordinary file.", "Save the figures in a file, and open that.");
        }
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(128), StandardCharsets.ISO_8859_1);
        }
        if (start.isEmpty()) {
            throw new DataException(name, "the file is empty.", "Save or download it again.");
        }
        if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
            return XlsxFile.attempt(name, () -> {
                try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
                    return zip.getEntry("mimetype") != null ? ODS : XLSX;
                }
            });
        }
        if (start.startsWith("\320\317\21\340")) {
            if (isEncrypted(file)) {
                throw encrypted(name);
            }
            return XLS;
        }
        if (start.startsWith("\37\213")) {
            throw new DataException(name, "it is compressed with gzip.", "Unpack it, and open the file inside.");
        }
        if (start.startsWith("%PDF")) {
            throw new DataException(name, "it is a PDF document.", "Open the figures as .xlsx or CSV instead.");
        }
        if (start.matches("(?is)(\357\273\277)?\\s*<(\\?xml|!doctype|html|table).*")) {
            throw new DataException(name, "it is a web page or an XML document.", SAVE_AS);
        }
        if (start.matches("(?s)(\357\273\277)?\\s*(\\[\\s*)?\\{\\s*\"[^\"]*\"\\s*:.*")) {
            throw new DataException(name, "it is a JSON document.", "Download the table as CSV or .xlsx instead.");
        }
        return TEXT;
    }

    /**
     * Refuses a zip archive that is not an .xlsx workbook.
     *
     * @param entries the names of the files in it
     */
    static void requireWorkbook(String name, List<String> entries) {
        if (entries.contains("xl/workbook.bin")) {
            throw new DataException(name, "it is a binary .xlsb workbook.", SAVE_AS);
        }
        if (entries.stream().noneMatch(entry -> entry.startsWith("xl/"))) {
            throw new DataException(
                    name,
                    "it is a zip archive or a document, not a workbook.",
                    "Open an .xlsx or CSV file, after unpacking it if it is in the archive.");
        }
    }

    static DataException encrypted(String name) {
        return new DataException(
                name,
                "the workbook is encrypted.",
                "Open it in your spreadsheet program, and save a copy with no password.");
    }

    private static boolean isEncrypted(Path file) {
        try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true)) {
            return container.getRoot().hasEntryCaseInsensitive("EncryptedPackage");
        } catch (IOException | RuntimeException damaged) {
            return false;
        }
    }
}

package org.graunt.io.workbook;

import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.poi.openxml4j.util.ZipSecureFile;

/** What POI must be told once, before any workbook is read or written. */
final class PoiSettings {
    /** POI logs a stack trace for faults that it also throws. A logger keeps its level only while it is held. */
    private static final Logger LOG = Logger.getLogger("org.apache.poi");

    private PoiSettings() {}

    static void apply() {
        LOG.setLevel(Level.OFF);
        // Honest sheets can compress a thousandfold, so the limit is on size and not on the ratio.
        ZipSecureFile.setMinInflateRatio(0);
        ZipSecureFile.setMaxEntrySize(XlsxFile.MOST_UNPACKED_BYTES);
    }
}

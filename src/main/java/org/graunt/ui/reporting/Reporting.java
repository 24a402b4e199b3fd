package org.graunt.ui.reporting;

import org.graunt.ui.controls.Desk;
import org.graunt.ui.model.Export;

/** Writes the open study's results to a file. */
public final class Reporting {
    private Reporting() {}

    public static void start(Desk desk) {
        desk.export(Export.BALANCED);
    }
}

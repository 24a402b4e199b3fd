/** Writes a report as the computed sheets of a workbook, with Excel's own charts. */
@NullMarked
package org.graunt.io.report.sheets;

import org.jspecify.annotations.NullMarked;

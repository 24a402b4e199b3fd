/**
 * A study's results as a list of sections, and their rendering as HTML, as PDF and as the computed sheets of a
 * workbook; also single charts as pictures. It touches no files. Internal: {@link org.graunt.io.ReportFiles} is the way
 * in.
 */
@NullMarked
package org.graunt.io.report;

import org.jspecify.annotations.NullMarked;

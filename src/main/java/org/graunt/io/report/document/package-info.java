/** Writes a report as HTML or PDF, and a chart as a picture. */
@NullMarked
package org.graunt.io.report.document;

import org.jspecify.annotations.NullMarked;

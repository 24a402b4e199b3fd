/**
 * A study's results as a list of sections, which the subpackages write as documents and as sheets. It touches no files.
 * Internal: {@link org.graunt.io.ReportFiles} is the way in.
 */
@NullMarked
package org.graunt.io.report;

import org.jspecify.annotations.NullMarked;

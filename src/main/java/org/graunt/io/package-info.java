/**
 * Studies and tables in files: CSV, .xlsx workbooks and folders. {@link org.graunt.io.StudyFiles} is the way in. Each
 * kind of file gives rows of cells, from which one reader makes figures and another makes settings.
 */
@NullMarked
package org.graunt.io;

import org.jspecify.annotations.NullMarked;

/**
 * Studies and reports in files: workbooks, folders and lone CSV files. {@link org.graunt.io.StudyFiles} is the way in.
 * The subpackages turn each kind of file into rows of cells, from which one reader here makes figures and another
 * makes settings.
 */
@NullMarked
package org.graunt.io;

import org.jspecify.annotations.NullMarked;

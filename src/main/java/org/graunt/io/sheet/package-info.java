/**
 * Rows of cells, which every kind of file is read as and written from, and the numbers, dates and headings in those
 * cells. Internal.
 */
@NullMarked
package org.graunt.io.sheet;

import org.jspecify.annotations.NullMarked;

/**
 * Finds the tables in a published sheet by general rules: which cells are headings, labels and figures, and which
 * labels each figure has. Internal.
 */
@NullMarked
package org.graunt.io.published.layout;

import org.jspecify.annotations.NullMarked;

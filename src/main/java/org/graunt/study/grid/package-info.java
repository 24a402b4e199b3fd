/** Lays a slice of a study out as a matrix, and turns what is typed there into edits. No JavaFX. Internal. */
@NullMarked
package org.graunt.study.grid;

import org.jspecify.annotations.NullMarked;

/** The edits of a study that prepare its figures: its steps, and rolling it forward. Internal. */
@NullMarked
package org.graunt.study.prepare;

import org.jspecify.annotations.NullMarked;

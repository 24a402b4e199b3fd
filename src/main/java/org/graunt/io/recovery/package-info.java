/** Unsaved work kept on disk, so that it outlives a crash, and the log of unexpected errors. Internal. */
@NullMarked
package org.graunt.io.recovery;

import org.jspecify.annotations.NullMarked;

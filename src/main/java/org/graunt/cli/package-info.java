/** The commands. They read a study, ask it for a result and write that; they compute nothing. */
@NullMarked
package org.graunt.cli;

import org.jspecify.annotations.NullMarked;

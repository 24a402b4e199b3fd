/** Starts Graunt: a command if one is named, and otherwise the window. */
@NullMarked
package org.graunt;

import org.jspecify.annotations.NullMarked;

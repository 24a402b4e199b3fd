/** The matrix: its slices, views, typing, clipboard and inspector. */
@NullMarked
package org.graunt.ui.grid;

import org.jspecify.annotations.NullMarked;

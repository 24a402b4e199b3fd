/** The state that the window's views bind to: the open document, its edits, and results computed in the background. */
@NullMarked
package org.graunt.ui.model;

import org.jspecify.annotations.NullMarked;

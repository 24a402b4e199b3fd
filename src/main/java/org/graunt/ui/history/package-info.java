/** Shows the history of a study's edits, and takes notes on them. */
@NullMarked
package org.graunt.ui.history;

import org.jspecify.annotations.NullMarked;

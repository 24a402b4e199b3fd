/** The one page that shows any view: its options, its charts and its tables. */
@NullMarked
package org.graunt.ui.views;

import org.jspecify.annotations.NullMarked;

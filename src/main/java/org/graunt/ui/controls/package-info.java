/** Controls that several pages share: fields, selectors, dialogs and chart panes. */
@NullMarked
package org.graunt.ui.controls;

import org.jspecify.annotations.NullMarked;

/** Controls that several pages share: chart panes, tables and selectors. */
@NullMarked
package org.graunt.ui.controls;

import org.jspecify.annotations.NullMarked;

/** The Life table page. */
@NullMarked
package org.graunt.ui.lifetable;

import org.jspecify.annotations.NullMarked;

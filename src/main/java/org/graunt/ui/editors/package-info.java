/** What some pages add to their views, so that the views' inputs can be typed beside them. */
@NullMarked
package org.graunt.ui.editors;

import org.jspecify.annotations.NullMarked;

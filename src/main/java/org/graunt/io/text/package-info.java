/** Text files as sheets: their encodings, CSV, aligned columns, PC-Axis, and blocks on the clipboard. Internal. */
@NullMarked
package org.graunt.io.text;

import org.jspecify.annotations.NullMarked;

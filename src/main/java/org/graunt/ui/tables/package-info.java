/** Lists of figures and records, with the keys and the clipboard of a spreadsheet. */
@NullMarked
package org.graunt.ui.tables;

import org.jspecify.annotations.NullMarked;

/** Workbooks as sheets: reading .xlsx, .xls and .ods, and writing .xlsx around what the user has added. Internal. */
@NullMarked
package org.graunt.io.workbook;

import org.jspecify.annotations.NullMarked;

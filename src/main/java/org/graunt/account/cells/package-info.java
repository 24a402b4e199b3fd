/**
 * Reads the items, times and labels of a figures table as numbered cells, and tells which kind of account they make.
 * Internal.
 */
@NullMarked
package org.graunt.account.cells;

import org.jspecify.annotations.NullMarked;

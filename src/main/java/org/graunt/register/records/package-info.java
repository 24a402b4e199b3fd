/**
 * Passes over a register's file. Embedded DuckDB reads, sorts and writes the records, so memory grows with the number
 * of cells and not with the number of people. Internal.
 */
@NullMarked
package org.graunt.register.records;

import org.jspecify.annotations.NullMarked;

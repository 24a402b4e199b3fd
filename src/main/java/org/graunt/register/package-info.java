/**
 * The weights of individual records: adding them up by cell, and calibrating them to totals. Embedded DuckDB reads,
 * sorts and writes the records, so memory grows with the number of cells and not with the number of people.
 */
@NullMarked
package org.graunt.register;

import org.jspecify.annotations.NullMarked;

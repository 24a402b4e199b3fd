/** The weights of individual records: adding them up by cell, and calibrating them to totals. Internal. */
@NullMarked
package org.graunt.register;

import org.jspecify.annotations.NullMarked;

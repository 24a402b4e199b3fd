/** A study's projections, scenarios and long run, and the tables and drawings that show them. Internal. */
@NullMarked
package org.graunt.analysis.projection;

import org.jspecify.annotations.NullMarked;

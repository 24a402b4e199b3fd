/** The one definition of a view, and the tables and drawings that a view gives. */
@NullMarked
package org.graunt.analysis.view;

import org.jspecify.annotations.NullMarked;

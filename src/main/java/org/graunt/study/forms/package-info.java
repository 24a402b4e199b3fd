/** The sheets in which rates, entrants, costs and observations are typed. */
@NullMarked
package org.graunt.study.forms;

import org.jspecify.annotations.NullMarked;

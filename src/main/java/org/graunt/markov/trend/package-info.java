/** Logistic trends in coefficients, after sections V(e) and VII(e) of Stone (1973). Internal. */
@NullMarked
package org.graunt.markov.trend;

import org.jspecify.annotations.NullMarked;

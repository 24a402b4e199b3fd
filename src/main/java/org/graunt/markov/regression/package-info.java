/** Regression on dummy variables, after section VI of Stone (1973). Internal. */
@NullMarked
package org.graunt.markov.regression;

import org.jspecify.annotations.NullMarked;

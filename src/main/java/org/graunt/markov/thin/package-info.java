/**
 * The one rule for cells with too few people or events to have rates of their own, and the limits beyond which a life
 * expectancy or a fertility is impossible. Coefficients, life tables and projections all use both.
 */
@NullMarked
package org.graunt.markov.thin;

import org.jspecify.annotations.NullMarked;

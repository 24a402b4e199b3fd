/**
 * Paths through states, after Stone (1973): the forward and backward models, stationarity, projection with new
 * entrants, the price equation, states that remember, and merged states. Internal.
 */
@NullMarked
package org.graunt.markov.paths;

import org.jspecify.annotations.NullMarked;

/** Scenarios: paths of factors, rates and targets, and the conditions that they set for each step. Internal. */
@NullMarked
package org.graunt.projection.scenario;

import org.jspecify.annotations.NullMarked;

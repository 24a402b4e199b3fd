/**
 * Stone's coefficient matrices, from an account or as typed, and the expectancies that follow from them. Internal.
 */
@NullMarked
package org.graunt.markov;

import org.jspecify.annotations.NullMarked;

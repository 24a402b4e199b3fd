/**
 * Reads one interval of a balanced account by state, as rates and life tables need it. Internal.
 */
@NullMarked
package org.graunt.account.interval;

import org.jspecify.annotations.NullMarked;

/**
 * What is known of each cell before balancing: its estimates and their errors, and the user's constraints. Internal.
 */
@NullMarked
package org.graunt.account.estimate;

import org.jspecify.annotations.NullMarked;

/**
 * A figures table while it is being prepared, the description of a step, and what all steps share: finding figures,
 * adding them up and splitting them, with totals kept true. Internal.
 */
@NullMarked
package org.graunt.account.prepare.draft;

import org.jspecify.annotations.NullMarked;

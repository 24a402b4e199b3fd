/**
 * Rees's closed accounts as numbers: his accounts-based model, its reconciliations, a series of such accounts, and
 * projections from one. It knows no figures table. Internal.
 */
@NullMarked
package org.graunt.account.closed;

import org.jspecify.annotations.NullMarked;

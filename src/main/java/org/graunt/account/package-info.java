/**
 * An account: the identities that link the cells of a figures table, and the checks of its structure. They depend on
 * the labels alone. The subpackages stand in this order: cells, this package, estimate, interval, balance, prepare.
 * Internal.
 */
@NullMarked
package org.graunt.account;

import org.jspecify.annotations.NullMarked;

/**
 * Turns a figures table into the identities of a transition or movement account, and reads the balanced figures back.
 * Internal.
 */
@NullMarked
package org.graunt.account;

import org.jspecify.annotations.NullMarked;

/** Prepares raw figures for an account, by steps that a study records and redoes whenever its input changes. Internal. */
@NullMarked
package org.graunt.account.prepare;

import org.jspecify.annotations.NullMarked;

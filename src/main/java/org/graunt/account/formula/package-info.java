/** The language of constraints: its formulas, their parser, and their linear approximations. It knows no account. Internal. */
@NullMarked
package org.graunt.account.formula;

import org.jspecify.annotations.NullMarked;

/** The work on a register that goes with a study: its saved choices, and the three jobs that they describe. Internal. */
@NullMarked
package org.graunt.study.register;

import org.jspecify.annotations.NullMarked;

/** The work on a register that goes with a study: the three jobs that its saved choices describe. Internal. */
@NullMarked
package org.graunt.study.register;

import org.jspecify.annotations.NullMarked;

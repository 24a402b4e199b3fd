/** New accounts: what a user says of one, the templates that she can start from, and the figures that follow. Internal. */
@NullMarked
package org.graunt.study.plan;

import org.jspecify.annotations.NullMarked;

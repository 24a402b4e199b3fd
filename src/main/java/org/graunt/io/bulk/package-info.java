/**
 * Files that are too large to be part of a study, which only names them: registers, and moves in wide form. Internal.
 */
@NullMarked
package org.graunt.io.bulk;

import org.jspecify.annotations.NullMarked;

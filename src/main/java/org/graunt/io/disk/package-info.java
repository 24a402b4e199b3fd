/** Files of any content: their names, writing them whole or not at all, and wording what fails. Internal. */
@NullMarked
package org.graunt.io.disk;

import org.jspecify.annotations.NullMarked;

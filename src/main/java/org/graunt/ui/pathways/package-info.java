/** The Pathways page: Stone's analyses of paths through states. */
@NullMarked
package org.graunt.ui.pathways;

import org.jspecify.annotations.NullMarked;

/**
 * Imports tables as statistical offices publish them. A {@link org.graunt.io.published.PublishedFile} holds the cells,
 * the subpackage {@code layout} finds the tables in it, and an {@link org.graunt.io.published.Import} turns them into
 * figures. Every guess on the way is a choice that a {@link org.graunt.io.published.Recipe} can overrule. Internal.
 */
@NullMarked
package org.graunt.io.published;

import org.jspecify.annotations.NullMarked;

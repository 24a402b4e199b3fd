/** The list of every view, from which the pages, the commands, the reports and the API are made. */
@NullMarked
package org.graunt.analysis.catalogue;

import org.jspecify.annotations.NullMarked;

/** The local search for costly outcomes, and where it starts. It proves nothing. */
@NullMarked
package org.drrim.solve.search;

import org.jspecify.annotations.NullMarked;

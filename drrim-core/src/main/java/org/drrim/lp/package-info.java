/** A small interface to linear programming, and the only code that knows a solver. */
@NullMarked
package org.drrim.lp;

import org.jspecify.annotations.NullMarked;

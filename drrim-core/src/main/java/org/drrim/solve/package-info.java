/** Chooses how a case is solved, and runs Benders decomposition. Knows no physics. */
@NullMarked
package org.drrim.solve;

import org.jspecify.annotations.NullMarked;

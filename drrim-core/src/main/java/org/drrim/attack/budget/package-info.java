/** An attacker who holds only so many meters, and the best set of meters to secure against it. */
@NullMarked
package org.drrim.attack.budget;

import org.jspecify.annotations.NullMarked;

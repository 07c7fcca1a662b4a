/** A state estimator under the costliest attack, and the ranking of the meters to secure. */
@NullMarked
package org.drrim.attack;

import org.jspecify.annotations.NullMarked;

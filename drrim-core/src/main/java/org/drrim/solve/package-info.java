/** Cutting planes and affine rules. */
@NullMarked
package org.drrim.solve;

import org.jspecify.annotations.NullMarked;

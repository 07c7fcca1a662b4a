/** The energy system as immutable records, built and checked from tables. */
@NullMarked
package org.drrim.system;

import org.jspecify.annotations.NullMarked;

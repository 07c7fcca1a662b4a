/** The support, the samples, and each method's adversary. Knows no network. */
@NullMarked
package org.drrim.uncertainty;

import org.jspecify.annotations.NullMarked;

/** What a schedule does: AC power flow, replay, the costliest day, and diagnosis. */
@NullMarked
package org.drrim.analysis;

import org.jspecify.annotations.NullMarked;

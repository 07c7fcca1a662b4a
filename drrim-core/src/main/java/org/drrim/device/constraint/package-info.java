/** The user's own limits on the schedule. */
@NullMarked
package org.drrim.device.constraint;

import org.jspecify.annotations.NullMarked;

/** Which outages a case has, and what each one leaves of the system. */
@NullMarked
package org.drrim.outage;

import org.jspecify.annotations.NullMarked;

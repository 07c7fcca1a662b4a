/** Batteries and heat stores: their table, their equations and their corridor. */
@NullMarked
package org.drrim.device.store;

import org.jspecify.annotations.NullMarked;

/** Generators and markets: how their rows and costs are read, and their equations. */
@NullMarked
package org.drrim.device.generator;

import org.jspecify.annotations.NullMarked;

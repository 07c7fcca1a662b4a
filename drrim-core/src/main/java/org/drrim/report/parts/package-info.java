/**
 * The templates that pages are made of. The build generates them from {@code src/main/jte/parts}.
 */
@NullMarked
package org.drrim.report.parts;

import org.jspecify.annotations.NullMarked;

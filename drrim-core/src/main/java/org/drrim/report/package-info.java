/** Results laid out for people: CSV tables, the workbook and the HTML report. */
@NullMarked
package org.drrim.report;

import org.jspecify.annotations.NullMarked;

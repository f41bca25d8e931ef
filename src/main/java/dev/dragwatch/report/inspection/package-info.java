/** What {@code inspect} shows of one file. */
package dev.dragwatch.report.inspection;

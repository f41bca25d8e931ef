/** A tail's PDF, with its hangar checklists. */
package dev.dragwatch.report.tail;

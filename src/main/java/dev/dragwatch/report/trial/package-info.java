/** A trial's one-page report. */
package dev.dragwatch.report.trial;

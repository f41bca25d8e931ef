/** Pages of text, tables and vector charts that need no font of the system. */
package dev.dragwatch.report.pdf;

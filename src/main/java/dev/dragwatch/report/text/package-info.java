/** Numbers and tables as plain text. */
package dev.dragwatch.report.text;

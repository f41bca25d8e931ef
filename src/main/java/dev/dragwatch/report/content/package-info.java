/** What a report says, as plain values. {@code pdf} and {@code web} paint them. */
package dev.dragwatch.report.content;

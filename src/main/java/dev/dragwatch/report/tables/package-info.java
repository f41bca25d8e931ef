/** The columns of the CSV files, and the listings of {@code history}. */
package dev.dragwatch.report.tables;

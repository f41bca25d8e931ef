/** CSV whose cells stay text. */
package dev.dragwatch.report.csv;

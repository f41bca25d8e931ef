/** Numbers, CSV and terminal tables, written the same in every locale. */
package dev.dragwatch.report.text;

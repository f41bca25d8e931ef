/** What people and the fuel system read: the night's CSV files and PDFs, a flight's inspection, and a tail's history. */
package dev.dragwatch.report;

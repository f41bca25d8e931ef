/** What each page of the web report holds. Most sections are the PDFs' own. */
package dev.dragwatch.report.pages;

/** Paints documents as static web pages, through the templates in {@code src/main/jte}. */
package dev.dragwatch.report.web;

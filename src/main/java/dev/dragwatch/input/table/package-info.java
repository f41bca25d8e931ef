/** The one reader of the planners' tables, in text or workbooks, under whatever headings they come. */
package dev.dragwatch.input.table;

/** Reads the cruise reports of an aircraft condition monitoring system, as messages or as the rows of a table. */
package dev.dragwatch.recording.acms;

/** Tables of text, which are streamed. */
package dev.dragwatch.recording.format.csv;

/** A file's bytes, its packing, and what it may ask of the reader. */
package dev.dragwatch.recording.file;

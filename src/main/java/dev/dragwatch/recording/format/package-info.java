/** The file formats, each read as named channels of timed samples. */
package dev.dragwatch.recording.format;

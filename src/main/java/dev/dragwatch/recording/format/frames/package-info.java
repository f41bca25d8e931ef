/** Raw ARINC 717 words, as a recorder stores them. */
package dev.dragwatch.recording.format.frames;

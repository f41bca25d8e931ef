/** From channels to signals: recorder maps, units, and the reduction to 1 Hz. */
package dev.dragwatch.recording.mapping;

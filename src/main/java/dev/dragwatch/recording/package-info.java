/** Turns a recorder's file, through a channel map, into a flight in SI units at 1 Hz. */
package dev.dragwatch.recording;

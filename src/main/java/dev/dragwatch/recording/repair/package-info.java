/** Completes the signals of a flight, and finds failing sensors and wrong units. */
package dev.dragwatch.recording.repair;

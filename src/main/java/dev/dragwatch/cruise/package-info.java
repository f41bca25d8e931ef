/** Finds quiet cruise, and calibrates the sensors against the flight path. */
package dev.dragwatch.cruise;

/** Normalises flights by their type's own fleet, and finds steps and drifts in a tail's history. */
package dev.dragwatch.trend;

/** Normalises flights by their type's own fleet. */
package dev.dragwatch.trend;

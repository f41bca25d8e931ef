/** Fuel factors, and when they move. */
package dev.dragwatch.factors;

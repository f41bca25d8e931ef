/** An airline's planning table: its files, their units, and its fuel flow for a flight. */
package dev.dragwatch.factors.planning;

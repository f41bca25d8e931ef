/** The states, the causes of their jumps, and how a flight observes them. */
package dev.dragwatch.performance.model;

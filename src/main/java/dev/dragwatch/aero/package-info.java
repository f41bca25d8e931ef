/** The atmosphere, aircraft types, the book model and the force model, in SI units. */
package dev.dragwatch.aero;

/** The airline's aircraft and the maintenance done on them. */
package dev.dragwatch.fleet;

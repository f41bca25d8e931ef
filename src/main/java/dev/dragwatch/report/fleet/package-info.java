/** fleet.pdf. */
package dev.dragwatch.report.fleet;

/** The way of a night's factors through the gate, into the audit and the live file. */
package dev.dragwatch.job.publication;

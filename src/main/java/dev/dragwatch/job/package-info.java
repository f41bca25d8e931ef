/** The nightly Spring Batch job, on one machine or several. */
package dev.dragwatch.job;

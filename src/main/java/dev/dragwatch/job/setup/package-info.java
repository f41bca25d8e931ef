/** A new home's first hour: drafting its settings from a folder of recordings, and checking them. */
package dev.dragwatch.job.setup;

/** Finds the new and changed files of the inbox, and of the load sheets. */
package dev.dragwatch.job.inbox;

/** Finds the new and changed files of the inbox. */
package dev.dragwatch.job.inbox;

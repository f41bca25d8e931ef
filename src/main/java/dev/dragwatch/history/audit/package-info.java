/** What was published, and what it was made from. */
package dev.dragwatch.history.audit;

/** Opens, locks, migrates and copies the database. */
package dev.dragwatch.history.store;

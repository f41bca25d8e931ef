/** Drafts a recorder map for an unfamiliar export, from its names, its units and its physics. */
package dev.dragwatch.recording.suggest;

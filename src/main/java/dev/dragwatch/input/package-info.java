/** Reads what people write: text in any encoding, spreadsheets' CSV, and YAML settings. */
package dev.dragwatch.input;

/** What each fault does to the channels, and the test that names the one behind a change. */
package dev.dragwatch.trend.cause;

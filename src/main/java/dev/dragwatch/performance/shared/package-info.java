/** What the tails of a subfleet share: the fleet's and the routes' states, and what has been learnt of the errors. */
package dev.dragwatch.performance.shared;

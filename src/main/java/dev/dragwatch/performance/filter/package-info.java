/** The algebra of a Kalman filter over a tree of states. It knows nothing of aircraft. */
package dev.dragwatch.performance.filter;

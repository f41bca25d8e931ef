/** From flights' results to levels and changes: one Kalman filter over a subfleet. docs/model.md states the model. */
package dev.dragwatch.performance;

/** The simulation studies of Wen, Dai and Wang (IEEE T-ITS 27(5), 2026), run through the product's own estimator. */
package dev.dragwatch.lab.study;

/** The e-mail that tells people what is new. */
package dev.dragwatch.job.mail;

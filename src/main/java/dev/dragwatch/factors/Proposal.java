package dev.dragwatch.factors;

import java.io.Serializable;

/**
 * A factor as the flights give it, before the guard has passed it.
 *
 * @param levelPct its bias without the anchor and without the limits
 */
public record Proposal(Factor factor, double levelPct) implements Serializable {}

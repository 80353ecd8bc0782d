package org.paracoh.internal.bench.store;

import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run said.
 *
 * @param gapSize of the model, or of the best candidate of a run that was cut short
 * @param statistics as paracoh reports them
 * @param note why the run was not solved
 */
public record Answer(
    RunStatus status, @Nullable Integer gapSize, Map<String, BigDecimal> statistics, String note) {}

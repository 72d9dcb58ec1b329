package org.exactsys.cli.model;

import java.util.List;
import java.util.Map;
import org.exactsys.stability.Verdict;

/**
 * The library's verdict on a model.
 *
 * @param verdict the verdict
 * @param order the degree before any cancellation
 * @param keys further JSON keys
 * @param notes what the user should know
 */
public record Judgement(Verdict verdict, int order, Map<String, Object> keys, List<String> notes) {}

package interleave.check;

import interleave.history.History;

/**
 * A beginning of a violated history that meets the condition.
 *
 * @param history the events before {@code next}, with the calls then in progress pending
 * @param next the place of the first event left out: see {@link History#lineAt}
 * @param longest whether no longer prefix holds; false if the search for one reached a limit
 */
public record Prefix(History history, long next, boolean longest) {}

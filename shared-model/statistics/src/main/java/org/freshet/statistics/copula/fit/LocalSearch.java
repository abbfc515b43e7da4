package org.freshet.statistics.copula.fit;

import org.freshet.statistics.copula.Copula;

/**
 * The best of several local searches from random starts, as MvCAT runs them.
 *
 * @param reachedGlobal how many of the starts ended at the global result
 */
public record LocalSearch(Copula copula, double rmse, int starts, int reachedGlobal) {}

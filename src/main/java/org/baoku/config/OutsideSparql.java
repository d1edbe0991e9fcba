package org.baoku.config;

import org.baoku.model.Internal;

/** The addresses of a SPARQL store that takes the place of TDB2. */
@Internal
public record OutsideSparql(String queryUrl, String updateUrl) {}

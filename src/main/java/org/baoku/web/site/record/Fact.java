package org.baoku.web.site.record;

import java.util.List;
import org.apache.jena.graph.Node;
import org.baoku.web.site.page.Link;

/** A labelled property and its values, in their typed order. */
public record Fact(Node property, String label, List<Link> values) {}

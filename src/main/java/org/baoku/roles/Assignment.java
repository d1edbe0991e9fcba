package org.baoku.roles;

import org.baoku.model.Internal;

/** The column under a heading has a role. It may have two, as an address that is also the id does. */
@Internal
public record Assignment(String heading, Role role) {}

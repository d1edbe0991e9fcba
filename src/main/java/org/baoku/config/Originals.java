package org.baoku.config;

import org.baoku.model.Internal;

/** Whether the public gets a picture as it was supplied, or only the copies that Baoku makes of it. */
@Internal
public enum Originals {
    OPEN,
    CLOSED
}

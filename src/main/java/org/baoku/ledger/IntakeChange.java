package org.baoku.ledger;

import org.baoku.config.Intake;

/** The settings that a change saved for a collection, and those that an undo would bring back. */
public record IntakeChange(String collection, Intake before, Intake after) {}

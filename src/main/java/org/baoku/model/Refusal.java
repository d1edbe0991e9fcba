package org.baoku.model;

/**
 * Baoku will not do what was asked, and has changed nothing. The message is for the user: it gives the place, the cause
 * and the way out.
 */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
        super(message);
    }

    public Refusal(String message, Throwable cause) {
        super(message, cause);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}

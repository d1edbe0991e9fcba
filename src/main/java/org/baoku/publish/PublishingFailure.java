package org.baoku.publish;

/** TDB2 or Lucene could not be brought up to date. The ledger is whole, and they catch up from it next time. */
public final class PublishingFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    PublishingFailure(Throwable cause) {
        super(cause.getMessage(), cause);
    }
}

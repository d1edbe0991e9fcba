package org.baoku.oai;

/** An error condition of the protocol (§3.6). */
final class OaiError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String code;

    private OaiError(String code, String message) {
        super(message, null, false, false);
        this.code = code;
    }

    static OaiError badVerb(String message) {
        return new OaiError("badVerb", message);
    }

    static OaiError badArgument(String message) {
        return new OaiError("badArgument", message);
    }

    static OaiError badResumptionToken() {
        return new OaiError("badResumptionToken", "This repository gave no such token. Start the list again.");
    }

    static OaiError cannotDisseminateFormat(String prefix) {
        return new OaiError(
                "cannotDisseminateFormat", "There is no format \"" + prefix + "\". See ListMetadataFormats.");
    }

    static OaiError notInFormat(String identifier, Prefix prefix) {
        return new OaiError(
                "cannotDisseminateFormat",
                "The record \"%s\" lacks fields that \"%s\" requires. See ListMetadataFormats."
                        .formatted(identifier, prefix.id()));
    }

    static OaiError noMetadataFormats(String identifier) {
        return new OaiError(
                "noMetadataFormats", "The record \"" + identifier + "\" is no longer offered in any format.");
    }

    static OaiError idDoesNotExist(String identifier) {
        return new OaiError("idDoesNotExist", "There is no record \"" + identifier + "\". See ListIdentifiers.");
    }

    static OaiError noRecordsMatch() {
        return new OaiError("noRecordsMatch", "No record is in that set and range.");
    }

    static OaiError noSetHierarchy() {
        return new OaiError("noSetHierarchy", "This repository has no collection yet.");
    }

    String code() {
        return code;
    }
}

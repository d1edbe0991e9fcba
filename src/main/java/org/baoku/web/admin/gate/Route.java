package org.baoku.web.admin.gate;

import static org.baoku.web.admin.gate.Route.Method.GET;
import static org.baoku.web.admin.gate.Route.Method.POST;
import static org.baoku.web.admin.gate.Route.OpenTo.ADMINS;
import static org.baoku.web.admin.gate.Route.OpenTo.STAFF;
import static org.baoku.web.admin.gate.Route.OpenTo.VISITORS;

import org.baoku.model.Internal;

/** Every route under {@code /admin}, and who may take it. */
public enum Route {
    STYLE(GET, "/assets/admin.css", VISITORS),
    SCRIPT(GET, "/assets/admin.js", VISITORS),
    LOGIN_FORM(GET, "/login", VISITORS),
    LOG_IN(POST, "/login", VISITORS),
    LOG_OUT(POST, "/logout", STAFF),
    PASSWORD_FORM(GET, "/password", STAFF),
    CHANGE_PASSWORD(POST, "/password", STAFF),
    ACCOUNTS(GET, "/accounts", ADMINS),
    SAVE_ACCOUNT(POST, "/accounts", ADMINS),
    REMOVE_ACCOUNT(POST, "/accounts/remove", ADMINS),

    OVERVIEW(GET, "", STAFF),
    DOWNLOADS(GET, "/downloads", STAFF),
    CATALOGUE_ZIP(GET, "/downloads/catalogue", STAFF),
    REPORT(GET, "/downloads/report", STAFF),

    RECORDS(GET, "/records", STAFF),
    HELD(GET, "/held", STAFF),
    RECORD_FORM(GET, "/record", STAFF),
    SAVE_RECORD(POST, "/record", STAFF, 200),
    FILE(GET, "/record/file", STAFF),
    SCAN_TEXT(GET, "/record/text", STAFF),
    SAVE_SCAN_TEXT(POST, "/record/text", STAFF),
    VERSIONS(GET, "/record/history", STAFF),
    RESTORE(POST, "/record/restore", STAFF),
    WITHDRAW_FORM(GET, "/record/withdraw", STAFF),
    WITHDRAW(POST, "/record/withdraw", STAFF),

    @Internal
    SUGGESTIONS(GET, "/suggestions", STAFF),
    @Internal
    DECLINE_SUGGESTIONS(POST, "/suggestions/decline", STAFF),
    @Internal
    SUGGESTION(GET, "/suggestion", STAFF),
    @Internal
    ACCEPT_SUGGESTION(POST, "/suggestion", STAFF),
    CHANGES(GET, "/changes", STAFF),
    CHANGE(GET, "/change", STAFF),
    UNDO_FORM(GET, "/undo", ADMINS),
    UNDO(POST, "/undo", ADMINS),

    IMPORT_FORM(GET, "/import", STAFF),
    UPLOAD(POST, "/import", STAFF, 2000),
    COLUMNS(GET, "/import/columns", STAFF),
    DRY_RUN(POST, "/import/columns", STAFF),
    RUN(GET, "/import/run", STAFF),
    CONFIRM_IMPORT(POST, "/import/run", STAFF),

    PEOPLE(GET, "/people", STAFF),
    @Internal
    SUBJECTS(GET, "/subjects", STAFF),
    CHRONICLE(GET, "/chronicle", STAFF),
    START_REGISTER(POST, "/registers", ADMINS),
    MERGE_FORM(GET, "/merge", STAFF),
    MERGE(POST, "/merge", STAFF),

    WELCOME(GET, "/welcome", VISITORS),
    ENTER(POST, "/welcome", VISITORS),
    STOP(POST, "/stop", ADMINS),
    BACKUPS(GET, "/backups", ADMINS),
    SAVE_BACKUPS(POST, "/backups", ADMINS),
    DOWNLOAD_BACKUP(POST, "/backups/download", ADMINS),

    SETTINGS(GET, "/settings", ADMINS),
    SAVE_SETTINGS(POST, "/settings", ADMINS, 5),
    COLLECTION_SETTINGS(GET, "/settings/collection", ADMINS),
    SAVE_COLLECTION_SETTINGS(POST, "/settings/collection", ADMINS),
    CODE_LISTS(GET, "/settings/codes", ADMINS),
    SAVE_CODE_LIST(POST, "/settings/codes", ADMINS),
    REMAP(GET, "/remap", STAFF),
    DELIVERY(GET, "/delivery", STAFF),
    EDM(GET, "/delivery/edm", STAFF),

    FIELDS(GET, "/fields", ADMINS),
    SAVE_FIELDS(POST, "/fields", ADMINS),
    HARVESTS(GET, "/harvests", ADMINS),
    SAVE_HARVEST(POST, "/harvests", ADMINS),

    OCR(GET, "/ocr", STAFF),
    RUN_OCR(POST, "/ocr", STAFF),
    FIND(GET, "/find", STAFF),
    FOUND_TABLE(GET, "/find/table", STAFF),
    PREVIEW_BULK(POST, "/bulk/preview", STAFF),
    BULK_RUN(GET, "/bulk", STAFF),
    CONFIRM_BULK(POST, "/bulk", STAFF);

    public enum Method {
        GET,
        POST
    }

    public enum OpenTo {
        VISITORS,
        STAFF,
        ADMINS
    }

    private final Method method;
    private final String path;
    private final OpenTo openTo;
    private final int uploadMegabytes;

    Route(Method method, String path, OpenTo openTo) {
        this(method, path, openTo, 0);
    }

    Route(Method method, String path, OpenTo openTo, int uploadMegabytes) {
        this.method = method;
        this.path = "/admin" + path;
        this.openTo = openTo;
        this.uploadMegabytes = uploadMegabytes;
    }

    public Method method() {
        return method;
    }

    public String path() {
        return path;
    }

    public OpenTo openTo() {
        return openTo;
    }

    /** The most that the files of one form may be together; 0 if it takes none. */
    public int uploadMegabytes() {
        return uploadMegabytes;
    }
}

package org.baoku.web.admin;

import io.javalin.config.EventConfig;
import org.baoku.accounts.Throttle;
import org.baoku.catalogue.Stocktaking;
import org.baoku.imports.Runner;
import org.baoku.imports.Trays;
import org.baoku.web.admin.bulk.BulkRoutes;
import org.baoku.web.admin.form.RecordEditor;
import org.baoku.web.admin.gate.Gate;
import org.baoku.web.admin.gate.Gate.Action;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.admin.importing.ImportPages;
import org.baoku.web.admin.ocr.OcrPage;
import org.baoku.web.admin.overview.ChangePages;
import org.baoku.web.admin.overview.Downloads;
import org.baoku.web.admin.overview.OverviewPage;
import org.baoku.web.admin.records.RecordLists;
import org.baoku.web.admin.records.RegisterPages;
import org.baoku.web.admin.records.StaffFiles;
import org.baoku.web.admin.records.VersionPages;
import org.baoku.web.admin.scantext.TextPages;
import org.baoku.web.admin.settings.SettingsRoutes;
import org.baoku.web.admin.staff.AccountPages;
import org.baoku.web.admin.staff.LoginPages;
import org.baoku.web.admin.start.StartRoutes;
import org.baoku.web.admin.suggestions.SuggestionPages;
import org.baoku.web.admin.tables.TableRoutes;
import org.baoku.web.http.Routes;
import org.baoku.web.http.Services;

/** Gives each {@link Route} its action, behind the {@link Gate}. */
public final class BackOffice {
    private final Gate gate;
    private final Runner runner;
    private final LoginPages login;
    private final AccountPages accounts = new AccountPages();
    private final OverviewPage overview;
    private final ImportPages imports;
    private final SettingsRoutes settings;
    private final TableRoutes tables;
    private final BulkRoutes bulk;
    private final OcrPage ocr = new OcrPage();

    public BackOffice(Services services) {
        gate = new Gate(services);
        runner = new Runner(new Trays(services.archive()), () -> Visit.awaitPublished(services));
        login = new LoginPages(new Throttle(services.archive().clock()));
        overview = new OverviewPage(new Stocktaking(services.archive()));
        imports = new ImportPages(runner);
        settings = new SettingsRoutes(services);
        tables = new TableRoutes(services, runner);
        bulk = new BulkRoutes(services);
    }

    public void addTo(Routes routes, EventConfig events) {
        for (Route route : Route.values()) {
            gate.add(routes, route, action(route));
        }
        events.serverStopping(tables::close);
        events.serverStopping(bulk::close);
        events.serverStopping(ocr::close);
        events.serverStopping(runner::close);
    }

    private Action action(Route route) {
        return switch (route) {
            case STYLE ->
                Assets.of(
                        "text/css",
                        "admin.css",
                        "start.css",
                        "settings.css",
                        "import.css",
                        "bulk.css",
                        "scantext.css",
                        "suggestions.css");
            case SCRIPT ->
                Assets.of("text/javascript", "admin.js", "settings.js", "import.js", "bulk.js", "scantext.js");
            case LOGIN_FORM -> login::form;
            case LOG_IN -> login::logIn;
            case LOG_OUT -> login::logOut;
            case PASSWORD_FORM -> login::passwordForm;
            case CHANGE_PASSWORD -> login::changePassword;
            case ACCOUNTS -> accounts::list;
            case SAVE_ACCOUNT -> accounts::save;
            case REMOVE_ACCOUNT -> accounts::remove;
            case OVERVIEW -> overview::show;
            case DOWNLOADS -> Downloads::show;
            case CATALOGUE_ZIP -> Downloads::catalogue;
            case REPORT -> Downloads::report;
            case RECORDS -> RecordLists::records;
            case HELD -> RecordLists::held;
            case RECORD_FORM -> RecordEditor::open;
            case SAVE_RECORD -> RecordEditor::submit;
            case FILE -> StaffFiles::send;
            case SCAN_TEXT -> TextPages::open;
            case SAVE_SCAN_TEXT -> TextPages::save;
            case VERSIONS -> VersionPages::list;
            case RESTORE -> VersionPages::restore;
            case WITHDRAW_FORM -> VersionPages::confirmWithdrawal;
            case WITHDRAW -> VersionPages::withdraw;
            case SUGGESTIONS -> SuggestionPages::list;
            case DECLINE_SUGGESTIONS -> SuggestionPages::decline;
            case SUGGESTION -> SuggestionPages::open;
            case ACCEPT_SUGGESTION -> SuggestionPages::accept;
            case CHANGES -> ChangePages::list;
            case CHANGE -> ChangePages::show;
            case UNDO_FORM -> ChangePages::confirmUndo;
            case UNDO -> ChangePages::undo;
            case IMPORT_FORM -> imports::form;
            case UPLOAD -> imports::upload;
            case COLUMNS -> imports::columns;
            case DRY_RUN -> imports::dryRun;
            case RUN -> imports::run;
            case CONFIRM_IMPORT -> imports::confirm;
            case PEOPLE -> RegisterPages::people;
            case SUBJECTS -> RegisterPages::subjects;
            case CHRONICLE -> RegisterPages::chronicle;
            case START_REGISTER -> RegisterPages::start;
            case MERGE_FORM -> RegisterPages::compare;
            case MERGE -> RegisterPages::merge;
            case WELCOME, ENTER, STOP, BACKUPS, SAVE_BACKUPS, DOWNLOAD_BACKUP -> StartRoutes.action(route);
            case SETTINGS,
                    SAVE_SETTINGS,
                    COLLECTION_SETTINGS,
                    SAVE_COLLECTION_SETTINGS,
                    CODE_LISTS,
                    SAVE_CODE_LIST,
                    REMAP,
                    EDM,
                    DELIVERY -> settings.action(route);
            case FIELDS, SAVE_FIELDS, HARVESTS, SAVE_HARVEST -> tables.action(route);
            case OCR -> ocr::show;
            case RUN_OCR -> ocr::act;
            case FIND, FOUND_TABLE, PREVIEW_BULK, BULK_RUN, CONFIRM_BULK -> bulk.action(route);
        };
    }
}

package org.baoku.web.admin.settings;

import org.baoku.model.Internal;
import org.baoku.web.admin.gate.Gate.Action;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.http.Services;

/** Gives this package's routes their actions. */
@Internal
public final class SettingsRoutes {
    private final Saves saves;

    public SettingsRoutes(Services services) {
        saves = new Saves(services.archive());
    }

    public Action action(Route route) {
        return switch (route) {
            case SETTINGS -> new ArchivePage(saves)::show;
            case SAVE_SETTINGS -> new ArchivePage(saves)::save;
            case COLLECTION_SETTINGS -> new CollectionPage(saves)::show;
            case SAVE_COLLECTION_SETTINGS -> new CollectionPage(saves)::save;
            case CODE_LISTS -> CodeListPages::show;
            case SAVE_CODE_LIST -> CodeListPages::save;
            case REMAP -> visit -> RemapPage.show(visit, saves);
            case EDM -> EdmPage::show;
            case DELIVERY -> DeliveryPage::show;
            default -> throw new IllegalArgumentException("Not a route of the settings: " + route);
        };
    }
}

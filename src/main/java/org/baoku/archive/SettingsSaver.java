package org.baoku.archive;

import java.util.Map;
import org.baoku.config.Settings;
import org.baoku.config.SettingsEdit;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;

/** Changes the settings of an open archive: all of an edit or none, with the file's comments kept. */
@Internal
public record SettingsSaver(Archive archive) {
    /** What is wrong with each value, by its key, as the rest of a sentence that starts with the setting's name. */
    public Map<String, Bilingual> mistakes(SettingsEdit edit) {
        return archive.settingsFile().mistakes(edit);
    }

    /** Refuses an edit that has a mistake. When this returns, the archive has the new settings. */
    public void save(SettingsEdit edit) {
        save(edit, () -> {});
    }

    /** An ingest ends by saving the defaults that it began with. So an edit of those waits until none is running. */
    public void save(SettingsEdit edit, Runnable onWait) {
        if (!edit.touchesIntake() || !archive.hasLedger()) {
            write(edit);
            return;
        }
        archive.ledger().betweenChanges(onWait, () -> write(edit));
    }

    private void write(SettingsEdit edit) {
        archive.refresh();
        archive.settingsFile().change(edit, this::requireKnownColumns);
        archive.refresh();
    }

    private void requireKnownColumns(Settings settings) {
        settings.collections().values().forEach(each -> {
            var unused = new Collection(
                    settings, each, archive.profiles().get(each.intake().profile()));
        });
    }
}

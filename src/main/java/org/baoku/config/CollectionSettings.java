package org.baoku.config;

import java.util.List;
import org.baoku.model.Calendar;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * One {@code [collections.NAME]} table.
 *
 * @param oaiId a record's OAI identifier after the repository's, with {@code {collection}} and {@code {id}} in it
 * @param catalog the union catalogue's classification paths, which may have {@code {year}} in them
 * @param html the columns whose cells are read as HTML
 * @param escapes the columns in whose cells R's {@code <U+95B2>} is read as the character
 * @param rightsStatement the standard statement of the records whose rights name none, or empty
 */
public record CollectionSettings(
        String name,
        String title,
        String oaiId,
        String institution,
        String project,
        List<String> catalog,
        Calendar calendar,
        Intake intake,
        @Internal Columns html,
        @Internal Columns escapes,
        @Internal Originals originals,
        @Internal String rightsStatement,
        @Internal @NoPartInRecords String description,
        @Internal @NoPartInRecords @Nullable HarvestSettings harvest) {

    public static final String DEFAULT_OAI_ID = "{collection}/{id}";

    /** Settings that take cells as they were typed, and keep originals open. */
    public CollectionSettings(
            String name,
            String title,
            String oaiId,
            String institution,
            String project,
            List<String> catalog,
            Calendar calendar,
            Intake intake) {
        this(
                name,
                title,
                oaiId,
                institution,
                project,
                catalog,
                calendar,
                intake,
                Columns.NONE,
                Columns.NONE,
                Originals.OPEN,
                "",
                "",
                null);
    }

    /** A collection that sets nothing but how its rows are taken in. */
    public static CollectionSettings withDefaults(String name, String archiveName, Intake intake) {
        if (!name.matches("[A-Za-z0-9][A-Za-z0-9_-]{0,63}")) {
            throw Refusal.of("config.collectionName", name);
        }
        return new CollectionSettings(
                name, name, DEFAULT_OAI_ID, archiveName, name, List.of(), Calendar.MINGUO, intake);
    }

    public CollectionSettings with(Intake intake) {
        return new CollectionSettings(
                name,
                title,
                oaiId,
                institution,
                project,
                catalog,
                calendar,
                intake,
                html,
                escapes,
                originals,
                rightsStatement,
                description,
                harvest);
    }
}

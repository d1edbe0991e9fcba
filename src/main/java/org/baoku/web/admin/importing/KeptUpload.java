package org.baoku.web.admin.importing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.baoku.archive.Archive;
import org.baoku.imports.Import;
import org.baoku.imports.UploadedFiles;
import org.baoku.model.Refusal;
import org.baoku.model.Text;
import org.baoku.plan.Planner.Destination;
import org.baoku.web.admin.gate.Form;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;

/**
 * An upload that has been kept, whatever else was wrong with its form.
 *
 * @param problem empty if nothing was
 */
record KeptUpload(Import upload, String problem) {

    /** Takes a form's files and its choice of collection, for an upload that is there already or for a new one. */
    static KeptUpload of(Visit visit, Optional<Import> earlier) throws IOException {
        Form form = visit.form();
        var parcel = new UploadedFiles(
                first(form, "table"), first(form, "zip"), form.tooLarge().isEmpty() ? folder(form) : List.of());
        var problems = new ArrayList<String>();
        if (!form.tooLarge().isEmpty()) {
            var tooLarge =
                    Refusal.of("import.isTooLargeTable", form.tooLarge().getFirst(), Route.UPLOAD.uploadMegabytes());
            if (earlier.isEmpty() && parcel.table().isEmpty()) {
                throw tooLarge;
            }
            problems.add(visit.say(tooLarge.reason()));
        }
        Import upload = earlier.isPresent()
                ? earlier.get()
                : parcel.open(visit.archive(), visit.account().name());
        try {
            upload = earlier.isPresent() || parcel.table().isPresent() ? parcel.scansInto(upload) : upload;
        } catch (Refusal refusal) {
            problems.add(visit.say(refusal.reason()) + "\n" + visit.text("import.tableIsKept"));
        }
        try {
            upload = form.has("collection") ? directed(visit, upload) : upload;
        } catch (Refusal refusal) {
            problems.add(visit.say(refusal.reason()));
        }
        return new KeptUpload(upload, String.join("\n", problems));
    }

    /** A name that can stand in a URL is the collection's own. Any other is its title. */
    private static Import directed(Visit visit, Import upload) {
        Archive archive = visit.archive();
        String chosen = visit.form().text("collection");
        String name = Text.clean(visit.form().text("name"));
        String profile = visit.form().text("profile");
        if (archive.findCollection(chosen).isPresent()) {
            return upload.into(new Destination(chosen, null), "");
        }
        if (name.isEmpty() && profile.isEmpty()) {
            return upload.into(new Destination("", null), "");
        }
        visit.requireAdmin();
        if (!profile.isEmpty() && !archive.profiles().names().contains(profile)) {
            throw Refusal.of("import.noSuchType", profile);
        }
        return upload.into(
                name.isEmpty()
                        ? Destination.after(archive, upload.label().fileName())
                        : Destination.called(archive, name),
                profile);
    }

    private static Optional<UploadedFiles.Item> first(Form form, String field) {
        return form.uploads(field).stream()
                .findFirst()
                .map(file -> new UploadedFiles.Item(file.name(), file.content()));
    }

    /** A form gives its files' names alone, so the page's script sends their paths beside them, one a line. */
    private static List<UploadedFiles.Item> folder(Form form) {
        List<Form.Upload> files = form.uploads("folder");
        List<String> paths = form.text("paths").lines().toList();
        return IntStream.range(0, files.size())
                .mapToObj(i -> new UploadedFiles.Item(
                        paths.size() == files.size()
                                ? paths.get(i)
                                : files.get(i).name(),
                        files.get(i).content()))
                .toList();
    }
}

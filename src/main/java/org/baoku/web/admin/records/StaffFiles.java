package org.baoku.web.admin.records;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.baoku.catalogue.Revision;
import org.baoku.files.FileStore;
import org.baoku.model.FileContents;
import org.baoku.model.StoredFile;
import org.baoku.web.admin.gate.Visit;

/** The files of any version of a record, closed ones included. */
public final class StaffFiles {
    private StaffFiles() {}

    public static void send(Visit visit) throws IOException {
        StoredFile file = Revision.at(visit.archive(), visit.version(visit.number("version"))).stored().files().stream()
                .filter(each -> each.name().equals(visit.parameter("name")))
                .findFirst()
                .orElseThrow(visit::notFound);
        FileStore store = visit.archive().files();
        long asked = visit.number("page");
        int page = file.contents().pages().stream()
                .map(FileContents.Page::number)
                .filter(number -> asked == 0 || number == asked)
                .findFirst()
                .orElse(0);
        if (page == 0 && asked != 0) {
            throw visit.notFound();
        }
        Path path = switch (file.hasPicture() ? visit.parameter("size") : "") {
            case "thumb" -> store.thumbnail(file.sha256(), page);
            case "web" -> store.webCopy(file.sha256(), page);
            default -> store.original(file.sha256());
        };
        Context ctx = path.equals(store.original(file.sha256()))
                ? visit.attachment(file.name().replaceFirst(".*[/\\\\]", ""), file.mediaType())
                : visit.ctx().contentType("image/jpeg");
        ctx.disableCompression().result(Files.newInputStream(path));
    }
}

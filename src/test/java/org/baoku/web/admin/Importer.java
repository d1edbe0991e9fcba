package org.baoku.web.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import org.jsoup.Jsoup;

/** Someone on their way through an import. */
record Importer(Staff staff) {

    PageForm form() {
        return staff.form("/admin/import", "/admin/import");
    }

    /** The page that follows an upload with nothing else filled in. */
    String drop(String name, String table) {
        return staff.follow(form().file("table", name, table.getBytes(UTF_8)).send());
    }

    PageForm columns(String page) {
        return new PageForm(staff, page, "/admin/import/columns");
    }

    PageForm confirmation(String page) {
        return new PageForm(staff, page, "/admin/import/run");
    }

    /** Makes the dry run and then the import, and gives the last page. */
    String finish(PageForm columns) {
        return result(confirmation(result(columns.send())).send());
    }

    /** Refreshes, as the page of a run tells a browser to, until it has ended. */
    String result(HttpResponse<String> started) {
        Instant deadline = Instant.now().plusSeconds(120);
        String page = staff.follow(started);
        while (page.contains("http-equiv=\"refresh\"") && Instant.now().isBefore(deadline)) {
            LockSupport.parkNanos(50_000_000);
            page = staff.follow(started);
        }
        return page;
    }

    /** The name of a column's field for its role or its label. */
    static String field(String page, String kind, String heading) {
        return Jsoup.parse(page)
                .expectFirst("li[data-heading='" + heading + "'] [name^=" + kind + "]")
                .attr("name");
    }

    static String text(String page, String selector) {
        return Jsoup.parse(page).select(selector).text();
    }
}

package org.baoku.web.site;

import io.javalin.http.Context;
import java.util.function.Consumer;
import org.baoku.format.Publication;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Routes;
import org.baoku.web.http.Services;
import org.baoku.web.iiif.text.TextRoutes;
import org.baoku.web.site.browse.CollectionView;
import org.baoku.web.site.browse.Dates;
import org.baoku.web.site.browse.Home;
import org.baoku.web.site.browse.PathView;
import org.baoku.web.site.chart.ChartPage;
import org.baoku.web.site.chart.Comparison;
import org.baoku.web.site.machines.FieldPage;
import org.baoku.web.site.machines.QueryPage;
import org.baoku.web.site.machines.Sitemaps;
import org.baoku.web.site.machines.TermPage;
import org.baoku.web.site.map.MapRoutes;
import org.baoku.web.site.own.About;
import org.baoku.web.site.own.Branding;
import org.baoku.web.site.page.Assets;
import org.baoku.web.site.page.Kind;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.people.Chronicle;
import org.baoku.web.site.people.NameRoutes;
import org.baoku.web.site.people.PersonView;
import org.baoku.web.site.people.WhosWho;
import org.baoku.web.site.reader.IssueCalendar;
import org.baoku.web.site.reconcile.ReconcileRoutes;
import org.baoku.web.site.record.CatalogPreview;
import org.baoku.web.site.record.Manifest;
import org.baoku.web.site.record.RecordView;
import org.baoku.web.site.search.SearchApi;
import org.baoku.web.site.search.SearchRoutes;
import org.baoku.web.site.suggest.SuggestRoutes;

/** The public site. It reads the published records and the search index, and nothing else. */
public final class Site {
    private final Services services;
    private final Turns turns = new Turns();

    public Site(Services services) {
        this.services = services;
    }

    public void addTo(Routes routes) {
        page(routes, "/", Home::show);
        page(routes, "/collections/{name}", CollectionView::show);
        page(routes, "/dates", page -> new Dates(page).showAll());
        page(routes, "/dates/{period}", page -> new Dates(page).showPeriod());
        page(routes, "/calendar/{name}", IssueCalendar::show);
        page(routes, "/paths", PathView::showTree);
        page(routes, "/paths/<levels>", PathView::show);
        page(routes, "/people", WhosWho::show);
        page(routes, "/chronicle", Chronicle::show);
        page(routes, "/fields/{profile}/{name}", FieldPage::show);
        page(routes, "/ns/{term}", TermPage::show);
        page(routes, About.PATH, About::show);
        page(routes, "/sparql", QueryPage::show);
        page(
                routes,
                "/developers",
                page -> page.send("developers", page.archive().settings()));
        new SearchRoutes(services).addTo(routes);
        new SearchApi(services).addTo(routes);
        page(routes, Comparison.PATH, ChartPage::show);
        new MapRoutes(services).addTo(routes);
        new ReconcileRoutes(services).addTo(routes);
        new SuggestRoutes(services).addTo(routes);
        new NameRoutes(services).addTo(routes);
        new Sitemaps(services.archive()).addTo(routes);
        CatalogPreview.addTo(routes, services);
        new TextRoutes(services).addTo(routes);
        Manifest.addTo(routes, services);
        new Branding(services.archive()).addTo(routes);
        Assets.addTo(routes);
    }

    public void showRecord(Context ctx, Publication publication) {
        turns.take(() -> showRecord(Page.of(services, ctx), publication));
    }

    private static void showRecord(Page page, Publication publication) {
        var record = RecordView.of(page, publication);
        if (Kind.PERSON.includes(publication.graph())) {
            page.send("person", new PersonView(record));
        } else {
            page.send("record", record);
        }
    }

    /** Shows an error to a browser. Its status is set already. */
    public void showError(Context ctx, HttpError error) {
        Page.of(services, ctx).send("error", error);
    }

    private void page(Routes routes, String path, Consumer<Page> show) {
        routes.get(path, ctx -> show.accept(Page.of(services, ctx)));
    }
}

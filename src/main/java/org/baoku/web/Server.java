package org.baoku.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.compression.Gzip;
import io.javalin.config.JavalinConfig;
import io.javalin.util.JavalinBindException;
import java.net.URI;
import java.time.Duration;
import java.util.UUID;
import org.baoku.accounts.LoginLinks;
import org.baoku.archive.Archive;
import org.baoku.archive.SettingsWatch;
import org.baoku.files.tiles.Tiles;
import org.baoku.ingest.AutoRemap;
import org.baoku.model.Internal;
import org.baoku.publish.DerivedFolder;
import org.baoku.publish.Publisher;
import org.baoku.publish.RunningServer;
import org.baoku.upkeep.DailyBackups;
import org.baoku.web.admin.BackOffice;
import org.baoku.web.admin.gate.Pass;
import org.baoku.web.admin.start.Hosting;
import org.baoku.web.data.FeedRoutes;
import org.baoku.web.data.FileRoutes;
import org.baoku.web.data.OaiRoutes;
import org.baoku.web.data.RecordRoutes;
import org.baoku.web.data.ValidateRoute;
import org.baoku.web.data.VocabularyRoutes;
import org.baoku.web.http.DatestampGuard;
import org.baoku.web.http.Routes;
import org.baoku.web.http.Services;
import org.baoku.web.iiif.image.ImageRoutes;
import org.baoku.web.site.Site;
import org.baoku.web.sparql.SparqlEndpoint;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.jspecify.annotations.Nullable;

/** A running server. Closing it lets the requests under way finish; the archive and the publisher stay the caller's. */
public final class Server implements AutoCloseable {
    private static final Duration GRACE = Duration.ofSeconds(10);

    /** The most that a request's body may be, uploads aside. */
    private static final int LARGEST_BODY = 4 << 20;

    private static final int LARGEST_HEAD = 32 << 10;

    private final Services services;
    private final String secret = UUID.randomUUID().toString();
    private final Javalin javalin;
    private final SettingsWatch watch;
    private final AutoRemap remap;
    private final Hosting hosting;
    private final Tiles tiles;
    private final URI url;

    public Server(Archive archive, Publisher publisher, DerivedFolder folder, Address address) {
        this(archive, publisher, folder, address, null);
    }

    /** With a {@code stop}, the back office has a button that runs it. */
    @Internal
    public Server(
            Archive archive, Publisher publisher, DerivedFolder folder, Address address, @Nullable Runnable stop) {
        hosting = new Hosting(new LoginLinks(archive.clock()), new DailyBackups(archive), stop);
        services = new Services(archive, publisher);
        remap = new AutoRemap(archive);
        tiles = new Tiles(archive.files(), folder.path().resolve("tiles"));
        try {
            javalin = Javalin.create(this::configure).start(address.host(), address.port());
        } catch (JavalinBindException e) {
            throw address.unavailable(e);
        }
        publisher.follow();
        watch = new SettingsWatch(archive);
        remap.start();
        hosting.backups().start();
        url = new Address(address.host(), port()).url();
        new RunningServer(url, secret).announce(folder);
    }

    public int port() {
        return javalin.port();
    }

    /** A new link that lets an admin in once, or makes the first. Show it only to whoever started the server. */
    @Internal
    public URI loginLink() {
        return url.resolve(hosting.issueLink(services));
    }

    private void configure(JavalinConfig config) {
        configureHttp(config);
        config.appData(DatestampGuard.REMAP, remap);
        config.appData(Hosting.KEY, hosting);
        config.appData(Pass.PERSONAL, hosting.stop() != null);
        Archive archive = services.archive();
        var routes = new Routes(config.routes);
        var site = new Site(services);
        var metrics = new Metrics(services);
        config.requestLogger.http(metrics::count);
        CommonHeaders.addTo(config.routes);
        new Errors(site::showError).addTo(config.routes);
        new OperatorRoutes(services, metrics, secret).addTo(routes);
        new RecordRoutes(services, site::showRecord).addTo(routes);
        new FileRoutes(archive).addTo(routes);
        new ImageRoutes(archive, tiles).addTo(routes);
        new OaiRoutes(archive).addTo(routes);
        new FeedRoutes(archive).addTo(routes);
        new VocabularyRoutes(archive).addTo(routes);
        new ValidateRoute(archive).addTo(routes);
        config.jetty.modifyServletContextHandler(new SparqlEndpoint(services)::addTo);
        new BackOffice(services).addTo(routes, config.events);
        site.addTo(routes);
    }

    private void configureHttp(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.prefer405over404 = true;
        config.http.maxRequestSize = LARGEST_BODY;
        config.http.compressionStrategy = new CompressionStrategy(null, new Gzip(1), null);
        config.http.compressionStrategy.setDefaultMinSizeForCompression(256);
        config.jetty.modifyHttpConfiguration(http -> {
            http.setRequestHeaderSize(LARGEST_HEAD);
            http.setResponseHeaderSize(LARGEST_HEAD);
            // An id may hold any text, so an encoded slash, backslash or percent sign in a path is no attack here.
            http.setUriCompliance(UriCompliance.UNSAFE);
        });
        config.jetty.modifyServer(jetty -> {
            jetty.setStopTimeout(GRACE.toMillis());
            var basePath = new BasePath(() -> services.archive().settings().basePath());
            jetty.setHandler(new GracefulHandler(basePath));
        });
    }

    @Override
    public void close() {
        watch.close();
        javalin.stop();
        tiles.close();
        hosting.backups().close();
        remap.close();
    }
}

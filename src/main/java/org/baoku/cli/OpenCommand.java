package org.baoku.cli;

import java.net.URI;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.baoku.accounts.LoginLinks;
import org.baoku.archive.Archive;
import org.baoku.config.SettingsFile;
import org.baoku.disk.Disk;
import org.baoku.publish.DerivedFolder;
import org.baoku.web.Address;
import org.baoku.web.Server;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The one step to start: makes the archive, takes a source in, serves, and lets an admin in by the browser. */
@Command(name = "open")
final class OpenCommand extends ServingCommand {
    @Parameters(paramLabel = "SOURCE", arity = "0..1")
    private @Nullable String source;

    @Option(names = "--no-browser")
    private boolean noBrowser;

    @Override
    public Integer call() {
        boolean isNew = !SettingsFile.in(folder()).exists();
        boolean hadFolder = Files.exists(folder());
        Address wanted = isNew ? start() : address(savedPort());
        if (source != null && ingest(source) == Main.REFUSED) {
            if (isNew) {
                takeBack(hadFolder);
            }
            return Main.REFUSED;
        }
        try (var archive = open()) {
            if (isNew) {
                terminal().tell("start.started", folder().toAbsolutePath().normalize());
            }
            openStores(archive)
                    .ifPresentOrElse(
                            publisher -> serve(archive, publisher, () -> nearestFree(wanted), this::greet, () -> {}),
                            () -> join(archive));
            return Main.DONE;
        }
    }

    @Override
    boolean isStoppedFromBackOffice() {
        return true;
    }

    /** The port is chosen first, since it is part of every record's IRI. */
    private Address start() {
        try (var archive = Archive.openOrStart(folder(), main().clock)) {
            Address address = nearestFree(address(USUAL_PORT));
            archive.settingsFile().create(null, "http://localhost:" + address.port(), null);
            return address;
        }
    }

    /** An archive whose address is on this machine stays on the port that its records' IRIs have. */
    private int savedPort() {
        URI base = URI.create(SettingsFile.in(folder()).read().baseUrl());
        boolean isHere = base.getScheme().equals("http")
                && Set.of("localhost", Address.LOOPBACK).contains(String.valueOf(base.getHost()));
        return isHere && base.getPort() > 0 ? base.getPort() : USUAL_PORT;
    }

    private Address nearestFree(Address wanted) {
        Address free = wanted.nearestFree();
        if (wanted.port() != 0 && free.port() != wanted.port()) {
            terminal().tell("start.portIsTaken", wanted.port(), free.port());
        }
        return free;
    }

    private int ingest(String location) {
        var words = new ArrayList<>(List.of("ingest"));
        if (main().archive != null) {
            words.add("--archive=" + folder());
        }
        if (LoggerFactory.getLogger(OpenCommand.class).isDebugEnabled()) {
            words.add("--verbose");
        }
        words.addAll(List.of("--", location));
        return new Main(terminal(), main().clock).run(words.toArray(String[]::new));
    }

    /** A source that is refused leaves no archive behind. */
    private void takeBack(boolean hadFolder) {
        try (var archive = open()) {
            if (!archive.hasLedger()) {
                Disk.delete(archive.settingsFile().path());
            }
        }
        if (!hadFolder && Disk.isEmptyFolder(folder())) {
            Disk.delete(folder());
        }
    }

    private void greet(Server server) {
        offer(server.loginLink());
    }

    private void join(Archive archive) {
        var client = ServerClient.of(DerivedFolder.of(archive));
        URI address = client.server().address();
        String path = client.post("/internal/login-link", "text/plain", "", "text/plain");
        terminal().print("start.servedAlready", archive.settings().name(), address);
        offer(address.resolve(path));
    }

    private void offer(URI link) {
        terminal().print("start.link", LoginLinks.LIFE.toMinutes(), link);
        terminal().out().flush();
        if (!noBrowser && !WebBrowser.open(link)) {
            terminal().tell("start.noBrowser");
            DoubleClick.show(terminal().texts().text("start.noBrowser") + "\n\n" + link);
        }
    }
}

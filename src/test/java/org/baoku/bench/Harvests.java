package org.baoku.bench;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.baoku.testing.Client;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.Callback;

/** A whole {@code oai_dc} harvest, beside the same bytes from the memory of a bare Jetty. */
final class Harvests {
    private static final int END_PAGES = 20;

    private Harvests() {}

    /** Gives Baoku's records a second. Each server is timed on its second harvest, since the first pays for compiling it. */
    static double compare(NewsArchive archive) throws Exception {
        int records = archive.records();
        var bytes = new HashMap<String, byte[]>();
        Timings pages;
        try (var server = archive.serve()) {
            var workloads = new Workloads(server.awaitServing(), records);
            workloads.harvest(bytes::put);
            pages = workloads.harvest((path, page) -> {});
        }
        int end = Math.min(END_PAGES, pages.count() / 2);
        Report.ratio(
                "A harvest's last pages",
                1000 * pages.part(pages.count() - end, pages.count()).median(),
                "Its first",
                1000 * pages.part(0, end).median(),
                "ms",
                Target.atMost(1.5));
        double rate = records / pages.total();
        Report.ratio(
                "A whole `oai_dc` harvest",
                rate,
                "The same bytes from memory",
                records / fromMemory(bytes, records),
                "records/s",
                Target.NONE);
        return rate;
    }

    private static double fromMemory(Map<String, byte[]> pages, int records) throws Exception {
        var jetty = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        jetty.setHandler(new Handler.Abstract.NonBlocking() {
            @Override
            public boolean handle(Request request, Response response, Callback callback) {
                response.getHeaders().put("Content-Type", "text/xml; charset=UTF-8");
                response.write(
                        true, ByteBuffer.wrap(pages.get(request.getHttpURI().getPathQuery())), callback);
                return true;
            }
        });
        jetty.start();
        try {
            String address = "http://" + jetty.getURI().getAuthority();
            var client = new Client() {
                @Override
                public String url(String path) {
                    return address + path;
                }
            };
            var workloads = new Workloads(client, records);
            workloads.harvest((path, page) -> {});
            return workloads.harvest((path, page) -> {}).total();
        } finally {
            jetty.stop();
        }
    }
}

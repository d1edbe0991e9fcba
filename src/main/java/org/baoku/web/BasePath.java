package org.baoku.web;

import java.util.function.Supplier;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Takes the base URL's path off a request that has it, so that a proxy may pass it on or strip it. */
final class BasePath extends Handler.Wrapper {
    private final Supplier<String> basePath;

    BasePath(Supplier<String> basePath) {
        this.basePath = basePath;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        String prefix = basePath.get();
        String path = String.valueOf(request.getHttpURI().getPath());
        if (prefix.isEmpty() || !(path + "/").startsWith(prefix + "/")) {
            return super.handle(request, response, callback);
        }
        String rest = path.length() == prefix.length() ? "/" : path.substring(prefix.length());
        HttpURI uri = HttpURI.build(request.getHttpURI()).path(rest).asImmutable();
        return super.handle(Request.serveAs(request, uri), response, callback);
    }
}

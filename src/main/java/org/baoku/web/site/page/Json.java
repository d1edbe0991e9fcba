package org.baoku.web.site.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import org.baoku.web.http.Responses;

/** Writes JSON in which no character can be taken for markup, so that it may also stand in a script element. */
public final class Json {
    private Json() {}

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static String text(JsonNode json) {
        return json.toString().replace("<", "\\u003c").replace(">", "\\u003e").replace("&", "\\u0026");
    }

    public static void send(Context ctx, String mediaType, JsonNode json) {
        Responses.send(ctx, mediaType, text(json).getBytes(StandardCharsets.UTF_8));
    }
}

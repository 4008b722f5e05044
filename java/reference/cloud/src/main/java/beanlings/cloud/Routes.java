package beanlings.cloud;

import beanlings.common.LoopbackClient;
import beanlings.common.LoopbackClient.Request;
import beanlings.common.LoopbackClient.Response;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;

/** Requests to the gateway of routes.yml. */
final class Routes {
    record Case(Request request, int status, String forwarded, String via) {}

    static List<Case> record(ApplicationContext context) {
        return Stream.of("GET /strip", "GET /strip/", "GET /strip/a", "GET /strip/a/b", "GET /strip/a/b/",
                "GET /strip/a/b/c?x=1&y=a%20b", "GET /strip/a/b%20c", "GET /strip/a/404", "GET /stripe", "GET /bare/a/b",
                "GET /one/a", "GET /one/a/", "GET /one/a/b", "GET /one", "GET /two/a", "GET /exact/", "GET /strict/",
                "GET /strict", "GET /method", "POST /method", "DELETE /method", "GET /header", "GET /header X-Beta:yes",
                "GET /header x-beta:yes", "GET /header X-Beta:yess", "GET /header X-Any:1", "GET /query",
                "GET /query?v=12", "GET /query?v=1a", "GET /query?v=a&v=1", "GET /query?debug", "GET /rewrite/a/b?c=d",
                "GET /rewrite", "GET /numbered/a", "GET /set/7", "GET /prefix/a", "GET /headers/9",
                "GET /headers/9 X-Add:mine X-Set:mine X-Drop:mine X-Keep:mine", "GET /shadow/narrow", "GET /ordered/narrow",
                "GET /long/a/b X-Long:1", "GET /long/a/b", "GET /uri-path/a", "GET /interleaved", "GET /dead",
                "GET /missing", "GET /nowhere").map(line -> send(context, line)).toList();
    }

    /** @param line a method, a URL, and headers as name:value */
    static Case send(ApplicationContext context, String line) {
        String[] words = line.split(" ");
        Request request = Request.of(words[0] + " " + words[1]);
        for (int i = 2; i < words.length; i++) {
            request = request.header(words[i].split(":")[0], words[i].split(":")[1]);
        }
        int port = context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
        Response response = new LoopbackClient(port).send(request.header("Host", "shop"));
        String forwarded = response.body().startsWith("{") ? null : response.body();
        return new Case(request, response.status(), forwarded, response.headers().get("X-Via"));
    }
}

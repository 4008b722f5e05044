package beanlings.web;

import beanlings.common.Recorder;
import beanlings.web.chain.Chain;
import beanlings.web.probe.Advice;
import beanlings.web.probe.BindingController;
import beanlings.web.probe.BodyController;
import beanlings.web.probe.Indicators;
import beanlings.web.probe.OutcomeController;
import beanlings.web.probe.Unmodelled;
import beanlings.web.probe.Watchers;
import beanlings.web.shop.Shop;
import java.util.List;

public final class Main {
    public static void main(String[] args) {
        Recorder recorder = new Recorder(args[0], "spring-boot", "spring-webmvc", "tomcat-embed-core",
                "jackson-databind", "hibernate-validator", "spring-data-commons");
        try (Server server = new Server(List.of(BindingController.class, BodyController.class,
                OutcomeController.class, Watchers.class, Indicators.class))) {
            recorder.write("routing", server.answer(Requests.routing()));
            recorder.write("arguments", server.answer(Requests.arguments()));
            recorder.write("bodies", server.answer(Requests.bodies()));
            recorder.write("validation", server.answer(Requests.validation()));
            recorder.write("outcomes", server.answer(Requests.outcomes()));
            recorder.write("paging", server.answer(Requests.paging()));
            recorder.write("health", server.answer(Requests.health()));
        }
        try (Server server = new Server(List.of(BindingController.class, BodyController.class,
                OutcomeController.class, Watchers.class, Indicators.class, Advice.First.class, Advice.CatchAll.class),
                "management.endpoint.health.show-details=always", "spring.data.web.pageable.max-page-size=50",
                "spring.data.web.pageable.default-page-size=7",
                "spring.data.web.pageable.one-indexed-parameters=true")) {
            recorder.write("advice", server.answer(Requests.advice()));
            recorder.write("paging-configured", server.answer(Requests.paging()));
            recorder.write("health-details", server.answer(Requests.health()));
        }
        try (Server server = new Server(List.of(Chain.class))) {
            recorder.write("chain", server.answer(Requests.chain()));
        }
        try (Server server = new Server(List.of(Shop.class))) {
            recorder.write("shop", server.answer(Requests.shop()));
        }
        try (Server server = new Server(List.of(Unmodelled.class, BodyController.class),
                "spring.mvc.problemdetails.enabled=true")) {
            recorder.write("unmodelled", server.answer(Requests.unmodelled()));
        }
        recorder.write("path-patterns", PathPatterns.table());
    }
}

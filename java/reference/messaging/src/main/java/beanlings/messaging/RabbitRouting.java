package beanlings.messaging;

import beanlings.common.Wait;
import com.rabbitmq.client.Channel;
import com.rabbitmq.client.Connection;
import com.rabbitmq.client.GetResponse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.amqp.core.AmqpAdmin;
import org.springframework.amqp.core.BindingBuilder;
import org.springframework.amqp.core.FanoutExchange;
import org.springframework.amqp.core.Message;
import org.springframework.amqp.core.Queue;
import org.springframework.amqp.core.QueueBuilder;
import org.springframework.amqp.rabbit.core.RabbitTemplate;
import org.springframework.amqp.rabbit.listener.AbstractMessageListenerContainer;
import org.springframework.amqp.support.converter.Jackson2JsonMessageConverter;

/** Which queue gets which message, and what the sender learns of it. */
final class RabbitRouting {
    private static final List<String> KEYS = List.of("", "order", "paid", "order.paid", "paid.order", "order.order",
            "order.paid.eu", "order.eu.paid", "eu.order.paid", "order.paid.order.paid", "Order.paid", "order.",
            ".paid", "order..paid", "order.*", "orderpaid", "#");

    record Route(String type, List<String> bindings, List<String> received) {}

    record Order(long id, String email) {}

    private RabbitRouting() {}

    static List<Object> table(RabbitServer rabbit) throws Exception {
        List<List<String>> few = List.of(List.of(""), List.of("order.paid"), List.of("order.*"), List.of("#"),
                List.of("order", "paid"), List.of("order.*", "*.paid", "#"), List.of("order*"), List.of("order.pa*"));
        List<List<String>> many = new ArrayList<>(few);
        List<String> words = List.of("order", "paid", "*", "#");
        for (String first : words) {
            many.add(List.of(first));
            for (String second : words) {
                many.add(List.of(first + "." + second));
                words.forEach(third -> many.add(List.of(first + "." + second + "." + third)));
            }
        }
        List<Object> table = new ArrayList<>(List.of(Map.of("sent", KEYS)));
        try (Connection connection = rabbit.connect(); Channel channel = connection.createChannel()) {
            channel.confirmSelect();
            table.addAll(routes(channel, "direct", few));
            table.addAll(routes(channel, "fanout", few));
            table.addAll(routes(channel, "topic", many));
        }
        return table;
    }

    private static List<Route> routes(Channel channel, String type, List<List<String>> queues) throws Exception {
        channel.exchangeDeclare(type, type);
        for (int index = 0; index < queues.size(); index++) {
            channel.queueDeclare(type + index, false, true, false, null);
            for (String key : queues.get(index)) {
                channel.queueBind(type + index, type, key);
            }
        }
        for (String key : KEYS) {
            channel.basicPublish(type, key, null, key.getBytes());
        }
        channel.waitForConfirmsOrDie();
        List<Route> routes = new ArrayList<>();
        for (int index = 0; index < queues.size(); index++) {
            List<String> received = new ArrayList<>();
            for (GetResponse got; (got = channel.basicGet(type + index, true)) != null; ) {
                received.add(new String(got.getBody()));
            }
            routes.add(new Route(type, queues.get(index), received));
        }
        return routes;
    }

    static Map<String, Object> template(RabbitServer rabbit) throws Exception {
        Map<String, Object> seen = new LinkedHashMap<>();
        try (Connection connection = rabbit.connect(); Channel channel = connection.createChannel();
                var application = rabbit.application(Map.of(), beans -> {})) {
            channel.queueDeclare("plain", false, false, false, null);
            RabbitTemplate template = application.getBean(RabbitTemplate.class);
            seen.put("text", sent(template, channel, "hello"));
            seen.put("object", outcome(() -> template.convertAndSend("plain", new Order(7, "ada@example.com"))));
            template.setMessageConverter(new Jackson2JsonMessageConverter());
            seen.put("text as JSON", sent(template, channel, "hello"));
            seen.put("object as JSON", sent(template, channel, new Order(7, "ada@example.com")));
            seen.put("no such queue", outcome(() -> template.convertAndSend("nowhere", "hello")));
            AmqpAdmin admin = application.getBean(AmqpAdmin.class);
            admin.declareQueue(new Queue("kept"));
            seen.put("same queue again", outcome(() -> admin.declareQueue(new Queue("kept"))));
            seen.put("same queue, other arguments",
                    outcome(() -> admin.declareQueue(QueueBuilder.durable("kept").deadLetterExchange("x").build())));
            seen.put("binding to no exchange", outcome(() -> admin.declareBinding(
                    BindingBuilder.bind(new Queue("kept")).to(new FanoutExchange("nowhere")))));
            seen.put("default prefetch", AbstractMessageListenerContainer.DEFAULT_PREFETCH_COUNT);
            // Last, because the broker then closes the channel, and would fail whichever call came next.
            seen.put("no such exchange", outcome(() -> template.convertAndSend("nowhere", "plain", "hello")));
        }
        return seen;
    }

    private static List<String> sent(RabbitTemplate template, Channel channel, Object payload) throws Exception {
        template.convertAndSend("plain", payload);
        Wait.until("the message is queued", () -> channel.messageCount("plain") == 1);
        Message message = template.receive("plain");
        return List.of(message.getMessageProperties().getContentType(), new String(message.getBody()));
    }

    static String outcome(Runnable action) {
        try {
            action.run();
            return "returns";
        } catch (RuntimeException e) {
            return e.getClass().getSimpleName();
        }
    }
}

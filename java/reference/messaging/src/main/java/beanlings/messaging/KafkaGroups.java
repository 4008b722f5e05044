package beanlings.messaging;

import beanlings.common.Wait;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.kafka.common.ConsumerGroupState;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.kafka.annotation.KafkaListener;

/** Instances come and go. After each change, one more record is written to each of three partitions. */
final class KafkaGroups {
    private static final String TOPIC = "shared";
    private static final int PARTITIONS = 3;

    /** Starts an instance with that many consumers in a group. With none, it stops the instance. */
    record Change(String instance, String group, int consumers) {}

    record Result(Change change, List<String> read) {}

    public record Reader(String instance, Collection<String> read) {
        @KafkaListener(topics = TOPIC)
        public void handle(String value) {
            read.add(instance + " " + value);
        }
    }

    private KafkaGroups() {}

    static List<Result> record(KafkaServer kafka) throws Exception {
        kafka.createTopic(TOPIC, PARTITIONS);
        Collection<String> read = new ConcurrentLinkedQueue<>();
        Map<String, ConfigurableApplicationContext> running = new HashMap<>();
        Map<String, Change> latest = new TreeMap<>();
        List<Result> results = new ArrayList<>();
        for (Change change : List.of(new Change("a", "mail", 1), new Change("b", "mail", 1),
                new Change("c", "points", 1), new Change("d", "mail", 2), new Change("a", "mail", 0),
                new Change("c", "points", 0), new Change("e", "points", 1))) {
            if (change.consumers() == 0) {
                running.remove(change.instance()).close();
            } else {
                running.put(change.instance(), start(kafka, change, read));
            }
            latest.put(change.instance(), change);
            Map<String, Integer> sizes = new TreeMap<>();
            latest.values().forEach(each -> sizes.merge(each.group(), each.consumers(), Integer::sum));
            sizes.values().removeIf(size -> size == 0);
            writeAndWait(kafka, sizes, results.size());
            results.add(new Result(change, read.stream().sorted().toList()));
            read.clear();
        }
        running.values().forEach(ConfigurableApplicationContext::close);
        return results;
    }

    /** Kafka sorts members by an id that starts with the client's, so the instances' names fix the order. */
    private static ConfigurableApplicationContext start(KafkaServer kafka, Change change, Collection<String> read) {
        var properties = Applications.settings("spring.kafka.", "consumer.auto-offset-reset=earliest consumer.group-id="
                + change.group() + " consumer.client-id=" + change.instance() + " listener.concurrency="
                + change.consumers());
        return kafka.application(properties,
                beans -> beans.registerBean(Reader.class, () -> new Reader(change.instance(), read)));
    }

    private static void writeAndWait(KafkaServer kafka, Map<String, Integer> sizes, long offset) throws Exception {
        for (String group : sizes.keySet()) {
            Wait.until(group + " is stable", () -> {
                var state = kafka.admin.describeConsumerGroups(List.of(group)).all().get().get(group);
                return state.state() == ConsumerGroupState.STABLE && state.members().size() == sizes.get(group);
            });
        }
        for (int index = 0; index < PARTITIONS; index++) {
            int partition = index;
            kafka.send(TOPIC, partition, partition + "@" + offset);
            for (String group : sizes.keySet()) {
                Wait.until(group + " has read all",
                        () -> Long.valueOf(offset + 1).equals(kafka.committed(group, TOPIC, partition)));
            }
        }
    }
}

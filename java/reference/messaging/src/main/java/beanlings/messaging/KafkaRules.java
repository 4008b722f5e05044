package beanlings.messaging;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerPartitionAssignor.Subscription;
import org.apache.kafka.clients.consumer.RangeAssignor;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.clients.producer.internals.BuiltInPartitioner;
import org.apache.kafka.common.TopicPartition;
import org.springframework.kafka.core.KafkaTemplate;

/** Where a record goes and who reads it, from Kafka's own client. */
final class KafkaRules {
    private static final List<Integer> PARTITION_COUNTS = List.of(1, 2, 3, 4, 6, 12, 1000);

    record Placement(String key, List<Integer> counts, List<Integer> partitions) {}

    record Ranges(int partitions, List<List<Integer>> members) {}

    private KafkaRules() {}

    static List<Placement> partitions() {
        List<String> keys = new ArrayList<>(List.of("", "a", "ab", "abc", "abcd", "订单-7", "Zoë", "🛒"));
        Random random = new Random(12);
        for (int index = 0; index < 96; index++) {
            keys.add(String.valueOf(index));
            keys.add("order-" + random.nextInt(1 << (index % 30)));
        }
        return keys.stream().map(key -> new Placement(key, PARTITION_COUNTS, PARTITION_COUNTS.stream()
                .map(count -> BuiltInPartitioner.partitionForKey(key.getBytes(StandardCharsets.UTF_8), count))
                .toList())).toList();
    }

    static List<Ranges> ranges() {
        List<Ranges> table = new ArrayList<>();
        for (int partitions = 1; partitions <= 8; partitions++) {
            for (int size = 1; size <= 5; size++) {
                Map<String, Subscription> members = new HashMap<>();
                IntStream.range(0, size).forEach(n -> members.put("member-" + n, new Subscription(List.of("t"))));
                var shares = new TreeMap<>(new RangeAssignor().assign(Map.of("t", partitions), members));
                table.add(new Ranges(partitions, shares.values().stream()
                        .map(share -> share.stream().map(TopicPartition::partition).toList()).toList()));
            }
        }
        return table;
    }

    static Map<String, Object> defaults() {
        Map<String, Object> defaults = new TreeMap<>();
        for (String name : List.of("auto.offset.reset", "max.poll.records", "max.poll.interval.ms",
                "session.timeout.ms", "partition.assignment.strategy")) {
            defaults.put(name, ConsumerConfig.configDef().defaultValues().get(name));
        }
        for (String name : List.of("batch.size", "enable.idempotence")) {
            defaults.put(name, ProducerConfig.configDef().defaultValues().get(name));
        }
        return defaults;
    }

    @SuppressWarnings("unchecked")
    static Map<String, Object> template(KafkaServer kafka) throws Exception {
        Map<String, Object> seen = new LinkedHashMap<>();
        kafka.createTopic("sent", 3);
        try (var application = kafka.application(Map.of(), beans -> {})) {
            KafkaTemplate<Object, Object> template = application.getBean(KafkaTemplate.class);
            List<String> keyed = new ArrayList<>();
            for (String key : List.of("1", "2", "3", "4", "5", "1", "5", "1")) {
                RecordMetadata where = template.send("sent", key, "value").get().getRecordMetadata();
                keyed.add(key + " " + where.partition() + "@" + where.offset());
            }
            seen.put("keyed", keyed);
            seen.put("partition given", template.send("sent", 1, "1", "value").get().getRecordMetadata().partition());
            seen.put("partitions used by 20 small records without a key", spread(template, 20, 10));
            seen.put("partitions used by 100 large records without a key", spread(template, 100, 20_000));
            seen.put("number as key", RabbitRouting.outcome(() -> template.send("sent", 7L, "value")));
            seen.put("object as value", RabbitRouting.outcome(() -> template.send("sent", "7", Map.of("id", 7))));
        }
        return seen;
    }

    private static long spread(KafkaTemplate<Object, Object> template, int records, int bytes) {
        return IntStream.range(0, records)
                .map(n -> template.send("sent", "x".repeat(bytes)).join().getRecordMetadata().partition())
                .distinct().count();
    }
}

package beanlings.messaging;

import beanlings.common.Wait;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringSerializer;
import org.springframework.boot.autoconfigure.kafka.KafkaAutoConfiguration;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** The scenarios' hold on the embedded broker. */
final class KafkaServer implements AutoCloseable {
    final Admin admin;
    private final String address;
    private final KafkaProducer<String, String> producer;

    KafkaServer(String address) {
        this.address = address;
        admin = Admin.create(Map.of("bootstrap.servers", address));
        producer = new KafkaProducer<>(Map.of("bootstrap.servers", address), new StringSerializer(),
                new StringSerializer());
    }

    void createTopic(String name, int partitions) throws Exception {
        admin.createTopics(List.of(new NewTopic(name, partitions, (short) 1))).all().get();
        Wait.until(name + " has leaders", () -> hasLeaders(name, partitions));
    }

    private boolean hasLeaders(String topic, int partitions) throws InterruptedException {
        try {
            for (int partition = 0; partition < partitions; partition++) {
                admin.listOffsets(Map.of(new TopicPartition(topic, partition), OffsetSpec.latest())).all().get();
            }
            return true;
        } catch (ExecutionException notYet) {
            return false;
        }
    }

    long send(String topic, int partition, String value) throws Exception {
        return producer.send(new ProducerRecord<>(topic, partition, null, value)).get().offset();
    }

    /** Null if the group has never committed there. */
    Long committed(String group, String topic, int partition) throws Exception {
        OffsetAndMetadata offset = admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata().get()
                .get(new TopicPartition(topic, partition));
        return offset == null ? null : offset.offset();
    }

    /** The short intervals only make the scenarios quick. */
    AnnotationConfigApplicationContext application(Map<String, ?> properties,
            Consumer<AnnotationConfigApplicationContext> beans) {
        Map<String, Object> all = new HashMap<>(Applications.settings("spring.kafka.",
                "consumer.heartbeat-interval=100 consumer.fetch-max-wait=50 listener.poll-timeout=200"));
        all.putAll(properties);
        return Applications.start(KafkaAutoConfiguration.class, Map.of("spring.kafka.bootstrap-servers", address),
                all, beans);
    }

    @Override
    public void close() {
        producer.close();
        admin.close();
    }
}

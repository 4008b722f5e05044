package beanlings.messaging.shop;

import org.springframework.amqp.core.Binding;
import org.springframework.amqp.core.BindingBuilder;
import org.springframework.amqp.core.DirectExchange;
import org.springframework.amqp.core.Queue;
import org.springframework.amqp.core.QueueBuilder;
import org.springframework.amqp.core.TopicExchange;
import org.springframework.amqp.support.converter.Jackson2JsonMessageConverter;
import org.springframework.amqp.support.converter.MessageConverter;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration
public class OrderRouting {
    @Bean
    MessageConverter json() {
        return new Jackson2JsonMessageConverter();
    }

    // #region declare
    @Bean
    TopicExchange orders() {
        return new TopicExchange("orders");
    }

    @Bean
    Queue refunds() {
        return new Queue("refunds");
    }

    @Bean
    Binding refundsBinding() {
        return BindingBuilder.bind(refunds()).to(orders())
                .with("order.cancelled.*");
    }
    // #endregion

    // #region audit
    @Bean
    Queue audit() {
        return new Queue("audit");
    }

    @Bean
    Binding auditBinding() {
        return BindingBuilder.bind(audit()).to(orders()).with("order.#");
    }
    // #endregion

    // #region dead-letters
    @Bean
    Queue invoices() {
        return QueueBuilder.durable("invoices")
                .deadLetterExchange("failures")
                .deadLetterRoutingKey("invoice")
                .build();
    }
    // #endregion

    @Bean
    DirectExchange failures() {
        return new DirectExchange("failures");
    }
}

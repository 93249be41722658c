package shop;

import oracle.App;
import oracle.Web;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.kafka.config.AbstractKafkaListenerContainerFactory;
import org.springframework.kafka.config.KafkaListenerEndpointRegistry;
import org.springframework.kafka.listener.AcknowledgingConsumerAwareMessageListener;

/** Hands a record to each listener as its container would. The containers are never started, so no broker is contacted. */
public class Driver {
  static class Unstarted implements BeanPostProcessor {
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
      if (bean instanceof AbstractKafkaListenerContainerFactory<?, ?, ?> factory) factory.setAutoStartup(false);
      return bean;
    }
  }

  @SuppressWarnings("unchecked")
  public static void main(String[] args) {
    App app = App.of(ShopApplication.class, Unstarted.class).autoConfigure("Kafka");
    try (var context = app.start()) {
      for (var container : context.getBean(KafkaListenerEndpointRegistry.class).getListenerContainers()) {
        var listener = (AcknowledgingConsumerAwareMessageListener<String, Order>) container.getContainerProperties().getMessageListener();
        String topic = container.getContainerProperties().getTopics()[0];
        Web.rejects(topic, () -> listener.onMessage(new ConsumerRecord<>(topic, 0, 0, "key", new Order("", 1)), null, null));
      }
    }
  }
}

package shop.core;

import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Service;
import shop.api.Store;
import shop.marks.*;
import shop.model.*;

@Service
public class OrderService extends Middle implements Store<Order> {
  public void save(Order order) {}

  public Order find(long id) {
    return new Order();
  }

  public String overridden(String code) {
    return code;
  }

  @Audited
  public List<Order> findAll(List<String> codes, Map<String, Order> known) throws IllegalStateException {
    return List.of();
  }

  @Composed
  public synchronized void saveAll(Order... orders) {}

  @Compiled
  Integer total(Item item, @Audited int[] amounts) {
    return 0;
  }

  @Discarded
  public void accept(Object anything) {}
}

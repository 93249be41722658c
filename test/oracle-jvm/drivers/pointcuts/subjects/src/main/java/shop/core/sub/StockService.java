package shop.core.sub;

import org.springframework.stereotype.Service;
import shop.marks.*;

@Layer
@Service("inventory")
public class StockService implements Runnable {
  public void run() {}

  public boolean reserve(@Audited String code, Long amount) throws Exception {
    return true;
  }

  @Service
  public static class Shelf {
    public void save(String[] codes) {}
  }
}

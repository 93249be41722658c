package shop;

import oracle.Probes;

public class Driver {
  public static void main(String[] args) {
    Probes.starts("async-only", "Mailer", AsyncConfig.class, Mailer.class, Signups.class);
    Probes.starts("also-transactional", "Outbox", AsyncConfig.class, Outbox.class, Orders.class);
  }
}

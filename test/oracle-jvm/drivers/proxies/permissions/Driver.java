package shop;

import java.util.List;
import oracle.App;
import oracle.Oracle;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(ShopApplication.class).start()) {
      Accounts accounts = app.getBean(Accounts.class);
      guards("no-check", accounts::purge, accounts::delete);
      guards("same-check", accounts::deleteAll, accounts::delete);
      guards("stricter-check", accounts::export, accounts::list);
      guards("weaker-check", accounts::tidy, accounts::delete);
      guards("same-argument", () -> accounts.print("CLERK"), () -> accounts.read("CLERK"));
      guards("other-argument", () -> accounts.compare("CLERK", "ADMIN"), () -> accounts.read("ADMIN"));
    }
  }

  /** The check is lost if some user gets through the caller but is refused the method itself. */
  static void guards(String label, Oracle.Action caller, Oracle.Action guarded) {
    for (String user : List.of("GUEST", "CLERK", "ADMIN")) {
      SecurityContextHolder.getContext().setAuthentication(new TestingAuthenticationToken(user, "", "ROLE_" + user));
      Oracle.works(label, Oracle.thrownBy(caller) != null || Oracle.thrownBy(guarded) == null, user);
    }
  }
}

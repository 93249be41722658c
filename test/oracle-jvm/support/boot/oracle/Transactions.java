package oracle;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.TransactionDefinition;

/** A transaction manager that notes each transaction it begins. Give it to `App.of`. */
public class Transactions extends DataSourceTransactionManager {
  private final List<String> begun = new CopyOnWriteArrayList<>();

  public Transactions(DataSource dataSource) {
    super(dataSource);
  }

  /** The names, such as `shop.Orders.place`, of the transactions begun while the action ran. */
  public List<String> begunBy(Runnable action) {
    begun.clear();
    action.run();
    return List.copyOf(begun);
  }

  @Override
  protected void doBegin(Object transaction, TransactionDefinition definition) {
    super.doBegin(transaction, definition);
    begun.add(String.valueOf(definition.getName()));
  }
}

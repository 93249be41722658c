package shop;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Orders {
    private final JdbcTemplate jdbc;

    public Orders(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    @Transactional
    public void place(Order order) {
        recordAttempt(order);
        reserve(order);
    }

    /** The record must stay even when the order is rolled back. */
    @Transactional(propagation = Propagation.REQUIRES_NEW)
    public void recordAttempt(Order order) {
        jdbc.update("insert into attempts values (?, ?)", order.email(), order.sku());
    }

    @Transactional
    public void reserve(Order order) {
        jdbc.update("update stock set quantity = quantity - ? where sku = ?", order.quantity(), order.sku());
    }
}

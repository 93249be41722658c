package shop.api;

import shop.marks.*;

@Layer
public interface Store<T> {
  @Audited
  void save(T item);

  T find(long id);

  default int count() {
    return 0;
  }
}

package shop.core;

import java.io.IOException;
import shop.marks.*;

@Passed
@Layer
public abstract class Base {
  @Audited
  public void inherited() {}

  @Audited
  public Object overridden(String code) throws IOException {
    return null;
  }

  protected void shared(int times, String code) {}
}

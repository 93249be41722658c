package shop.marks;

import java.lang.annotation.*;

@Audited
@Retention(RetentionPolicy.RUNTIME)
public @interface Composed {}

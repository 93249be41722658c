package shop.marks;

import java.lang.annotation.*;

@Retention(RetentionPolicy.RUNTIME)
public @interface Audited {}

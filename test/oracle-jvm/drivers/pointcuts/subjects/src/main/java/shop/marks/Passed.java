package shop.marks;

import java.lang.annotation.*;

@Inherited @Retention(RetentionPolicy.RUNTIME)
public @interface Passed {}

package shop.marks;

import java.lang.annotation.*;

@Retention(RetentionPolicy.SOURCE)
public @interface Discarded {}

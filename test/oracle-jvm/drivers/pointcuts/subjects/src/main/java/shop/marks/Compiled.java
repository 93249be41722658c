package shop.marks;

public @interface Compiled {}

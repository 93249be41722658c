package shop.core;

public abstract class Middle extends Base {}

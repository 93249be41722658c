package shop.model;

public class Item {}

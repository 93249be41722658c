package shop.model;

@shop.marks.Layer
public class Order extends Item implements java.io.Serializable {}

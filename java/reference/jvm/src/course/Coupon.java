public class Coupon {}

package beanlings.routing.shop;

@Db("archive")
class History {
    void oldOrders() {}        // archive, from the class

    @Db("shop")
    void recentOrders() {}     // shop: the method wins
}

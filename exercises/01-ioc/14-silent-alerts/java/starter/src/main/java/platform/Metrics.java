package platform;

public class Metrics {}

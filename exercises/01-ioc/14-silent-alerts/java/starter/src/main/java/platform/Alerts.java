package platform;

public record Alerts(Metrics metrics) {}

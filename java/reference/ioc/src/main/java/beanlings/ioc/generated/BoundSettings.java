package beanlings.ioc.generated;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;

/** One property of each sort that the binder knows. */
@ConfigurationProperties("my-shop")
public class BoundSettings {
    private String displayName = "none";
    private int maxItems = 10;
    private boolean open;
    private final Host mailServer = new Host();
    private List<String> tags = new ArrayList<>(List.of("initial"));
    private List<Host> mirrors = new ArrayList<>();
    private final Map<String, Integer> fees = new LinkedHashMap<>(Map.of("base", 1));
    private final Map<String, Host> regions = new LinkedHashMap<>();

    public String getDisplayName() { return displayName; }
    public void setDisplayName(String displayName) { this.displayName = displayName; }
    public int getMaxItems() { return maxItems; }
    public void setMaxItems(int maxItems) { this.maxItems = maxItems; }
    public boolean isOpen() { return open; }
    public void setOpen(boolean open) { this.open = open; }
    public Host getMailServer() { return mailServer; }
    public List<String> getTags() { return tags; }
    public void setTags(List<String> tags) { this.tags = tags; }
    public List<Host> getMirrors() { return mirrors; }
    public void setMirrors(List<Host> mirrors) { this.mirrors = mirrors; }
    public Map<String, Integer> getFees() { return fees; }
    public Map<String, Host> getRegions() { return regions; }

    public static class Host {
        private String hostName = "localhost";
        private int port = 25;

        public String getHostName() { return hostName; }
        public void setHostName(String hostName) { this.hostName = hostName; }
        public int getPort() { return port; }
        public void setPort(int port) { this.port = port; }
    }
}

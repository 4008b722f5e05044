package beanlings.ioc.generated;

import beanlings.ioc.Log;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import java.util.List;

/** A generated bean. It logs its life, and shows what it was given. */
public abstract class Node {
    private final String id;

    protected Node(String name) {
        id = name + "#" + (Log.count("new " + name + "#") + 1);
        Log.log("new " + id);
    }

    public String id() {
        return id;
    }

    public abstract List<Object> given();

    @PostConstruct
    public void init() {
        Log.log("init " + id);
    }

    @PreDestroy
    public void stop() {
        Log.log("stop " + id);
    }
}

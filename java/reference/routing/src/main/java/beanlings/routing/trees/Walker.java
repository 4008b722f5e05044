package beanlings.routing.trees;

import java.io.IOException;

abstract class Walker {
    final void walk(Call call, Run run) throws Exception {
        for (Object step : call.steps()) {
            if (step instanceof Call inner) {
                run.call(inner, this);
            } else {
                run.statement((String) step);
            }
        }
        if (call.fails() != null) {
            throw call.fails().equals("checked") ? new IOException() : new IllegalArgumentException();
        }
    }
}

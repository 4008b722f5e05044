package beanlings.ioc.chapter.scopes;

import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Scope;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

// #region prototype
@Component
@Scope("prototype")
class Draft {
    final List<String> lines = new ArrayList<>();
}
// #endregion

// #region provider
@Service
class Editor {
    private final ObjectProvider<Draft> drafts;

    Editor(ObjectProvider<Draft> drafts) {
        this.drafts = drafts;
    }

    void write(String line) {
        Draft draft = drafts.getObject();
        draft.lines.add(line);
    }
}
// #endregion

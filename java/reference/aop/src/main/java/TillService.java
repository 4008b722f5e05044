/** A class in the unnamed package, where a learner's files lie when they are in no folder. */
public class TillService {
    public void open() {}
}

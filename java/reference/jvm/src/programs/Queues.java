import java.util.*;

public class Queues {
    public static void main(String[] args) throws Exception {
        Deque<Integer> deque = new ArrayDeque<>();
        Queue<String> queue = new LinkedList<>();
        Stack<Character> stack = new Stack<>();
        for (int i = 0; i < 4; i++) {
            deque.push(i);
            deque.offer(-i);
            queue.add("job" + i);
            stack.push((char) ('a' + i));
        }
        System.out.println(deque.pop() + " " + deque.pollLast() + deque + queue.poll() + queue.peek() + stack.pop() + stack);
        deque.clear();
        System.out.println(deque.peek() + " " + deque.isEmpty());
    }
}

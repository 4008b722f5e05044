package beanlings.jvm;

import beanlings.common.Recorder;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.openjdk.jol.info.ClassLayout;
import org.openjdk.jol.info.FieldLayout;
import org.openjdk.jol.vm.VM;

/** Generates classes from a seed, and has JOL measure them in a JVM for each setting of compressed pointers. */
public final class Layouts {
    private static final int CLASSES = 150;
    private static final List<Class<?>> TYPES = List.of(boolean.class, byte.class, char.class, short.class,
            int.class, float.class, long.class, double.class, Object.class);
    private static final List<String> SETTINGS = List.of("-XX:+UseCompressedOops", "-XX:-UseCompressedOops",
            "-XX:-UseCompressedOops -XX:-UseCompressedClassPointers");

    /** @param levels the types of the fields that each class declares, from the top of the hierarchy down */
    record Instance(List<List<String>> levels, List<Long> offsets, long size) {}

    record Arrays(String element, List<Long> sizeByLength) {}

    record Measured(List<Instance> instances, List<Arrays> arrays) {}

    static void record(Recorder recorder, Jdk jdk) throws IOException {
        StringBuilder source = new StringBuilder();
        List<List<List<String>>> shapes = shapes();
        for (int index = 0; index < CLASSES; index++) {
            String parent = "Object";
            int number = 100;
            for (List<String> level : shapes.get(index)) {
                String name = level == last(shapes.get(index)) ? "Shape" + index : "Shape" + index + "_" + number + parent;
                source.append("class ").append(name).append(" extends ").append(parent).append(" {");
                for (String type : level) {
                    source.append(type).append(" f").append(number++).append(';');
                }
                source.append("}\n");
                parent = name;
            }
        }
        Files.writeString(Files.createDirectories(Path.of("target/shapes")).resolve("Shapes.java"), source);
        Classes classes = jdk.compile("shapes", List.of(), "../target/shapes");

        Map<String, Object> measured = new LinkedHashMap<>();
        for (String flags : SETTINGS) {
            String quiet = "-XX:TieredStopAtLevel=1 -Djol.skipDynamicAttach=true -Djol.skipHotspotSAAttach=true";
            List<String> lines = jdk.runWithRecorder(classes, quiet, flags, Layouts.class.getName())
                    .out().lines().toList();
            measured.put(flags, new ObjectMapper().readTree(last(lines)));
        }
        recorder.write("layouts", measured);
    }

    public static void main(String[] args) throws Exception {
        List<Instance> instances = new ArrayList<>();
        for (List<List<String>> levels : shapes()) {
            ClassLayout layout = ClassLayout.parseClass(Class.forName("Shape" + instances.size()));
            List<Long> offsets = layout.fields().stream()
                    .sorted(Comparator.comparing(FieldLayout::name)).map(FieldLayout::offset).toList();
            instances.add(new Instance(levels, offsets, layout.instanceSize()));
        }
        List<Arrays> arrays = new ArrayList<>();
        for (Class<?> type : TYPES) {
            List<Long> sizes = new ArrayList<>();
            while (sizes.size() < 10) {
                sizes.add(VM.current().sizeOf(Array.newInstance(type, sizes.size())));
            }
            arrays.add(new Arrays(type.getSimpleName(), sizes));
        }
        System.out.println(new ObjectMapper().writeValueAsString(new Measured(instances, arrays)));
    }

    private static List<List<List<String>>> shapes() {
        Random random = new Random(6);
        List<List<List<String>>> shapes = new ArrayList<>();
        for (int index = 0; index < CLASSES; index++) {
            List<List<String>> levels = new ArrayList<>();
            for (int depth = 1 + index % 3; depth > 0; depth--) {
                levels.add(new ArrayList<>(random.ints(random.nextInt(7), 0, TYPES.size())
                        .mapToObj(type -> TYPES.get(type).getSimpleName()).toList()));
            }
            shapes.add(levels);
        }
        return shapes;
    }

    private static <T> T last(List<T> items) {
        return items.get(items.size() - 1);
    }
}

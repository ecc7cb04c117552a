// Records the signatures of the library classes that Java playgrounds may use, and the names of those they may not.
// With JDK 17: java scripts/RecordLibrary.java > src/java/library/signatures.json
import java.lang.reflect.*;
import java.net.URI;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;

class RecordLibrary {
    static final Map<String, String> CLASSES = Map.of(
        "java.lang", """
            Object Class String StringBuilder StringBuffer CharSequence Math System Thread Number Integer Long Short Byte
            Double Float Character Boolean Void Enum Record Comparable Iterable Runnable Cloneable AutoCloseable
            Throwable Exception Error RuntimeException ArithmeticException ArrayIndexOutOfBoundsException
            ArrayStoreException AssertionError ClassCastException ClassNotFoundException CloneNotSupportedException
            ExceptionInInitializerError IllegalAccessException IllegalArgumentException IllegalStateException
            IndexOutOfBoundsException InstantiationException InterruptedException LinkageError NegativeArraySizeException
            NoClassDefFoundError NoSuchFieldException NoSuchMethodException NullPointerException NumberFormatException
            OutOfMemoryError ReflectiveOperationException SecurityException StackOverflowError
            StringIndexOutOfBoundsException UnsupportedOperationException VirtualMachineError""",
        "java.io", "Serializable Closeable PrintStream IOException FileNotFoundException EOFException",
        "java.sql", "SQLException",
        "java.util", """
            Objects Optional Arrays Collections Comparator Iterator ListIterator Collection List ArrayList LinkedList Vector
            Stack Queue Deque ArrayDeque PriorityQueue Set HashSet LinkedHashSet SortedSet NavigableSet TreeSet Map Map$Entry
            HashMap LinkedHashMap EnumMap SortedMap NavigableMap TreeMap Random StringJoiner
            ConcurrentModificationException EmptyStackException InputMismatchException NoSuchElementException""",
        "java.util.concurrent", "Callable",
        "java.util.random", "RandomGenerator",
        "java.util.function", String.join(" ", publicNames("java.util.function")));
    static final String[] NAMED_PACKAGES = """
        java.lang java.util java.io java.math java.text java.time java.sql java.util.stream java.util.regex
        java.util.concurrent java.util.concurrent.atomic java.nio.file java.lang.reflect""".split("\\s+");
    static final Set<Class<?>> recorded = new TreeSet<>(Comparator.comparing(Class::getName));

    static List<String> publicNames(String pack) {
        String module = pack.equals("java.sql") ? pack : "java.base";
        Path folder = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("modules", module, pack.replace('.', '/'));
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).filter(name -> name.matches("[A-Z]\\w*\\.class"))
                .map(name -> name.replace(".class", ""))
                .filter(name -> Modifier.isPublic(load(pack + "." + name).getModifiers())).sorted().toList();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    static Class<?> load(String name) {
        try {
            return Class.forName(name, false, ClassLoader.getSystemClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    static String text(Type type) {
        return type.getTypeName().replaceAll("(\\w+[.$])+", "");
    }

    static String texts(Type[] types, String separator) {
        return Arrays.stream(types).map(RecordLibrary::text).collect(Collectors.joining(separator));
    }

    static String variables(TypeVariable<?>[] all) {
        return all.length == 0 ? "" : Arrays.stream(all)
            .map(each -> each + (" extends " + texts(each.getBounds(), " & ")).replaceAll("^ extends Object$", ""))
            .collect(Collectors.joining(", ", "<", "> "));
    }

    static String modifiers(int flags) {
        int kept = Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;
        return (Modifier.toString(flags & kept) + " ").stripLeading();
    }

    static String signature(Executable member, String head) {
        Type[] types = member.getGenericParameterTypes();
        String params = IntStream.range(0, types.length).mapToObj(at -> text(types[at]) + " " + (char) ('a' + at))
            .collect(Collectors.joining(", "));
        if (member.isVarArgs()) params = params.replaceAll("\\[] (\\w)$", "... $1");
        String thrown = texts(member.getGenericExceptionTypes(), ", ");
        return modifiers(member.getModifiers()) + variables(member.getTypeParameters()) + head + "(" + params + ")"
            + (thrown.isEmpty() ? "" : " throws " + thrown) + ";";
    }

    static boolean isVisible(Member member) {
        return !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    static String field(Field field) throws IllegalAccessException {
        boolean isConstant = field.getType().isPrimitive() && Modifier.isStatic(field.getModifiers());
        Object value = isConstant ? field.get(null) : null;
        String initializer = isConstant ? " = \"" + (value instanceof Character c ? (Object) (int) c : value) + "\"" : "";
        return modifiers(field.getModifiers()) + text(field.getGenericType()) + " " + field.getName() + initializer + ";";
    }

    static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType applied ? applied.getRawType() : type);
    }

    /** A superclass that is not recorded, such as AbstractList, is passed over. Its methods stand in for interfaces'. */
    static String stub(Class<?> type) throws IllegalAccessException {
        Set<String> members = new TreeSet<>();
        Set<String> declared = new HashSet<>();
        Type parent = type;
        do {
            for (Method method : raw(parent).getDeclaredMethods()) {
                boolean isOwn = parent == type || raw(parent).getTypeParameters().length == 0;
                if (isOwn && isVisible(method) && declared.add(method.getName() + List.of(method.getParameterTypes())))
                    members.add(signature(method, text(method.getGenericReturnType()) + " " + method.getName()));
            }
            parent = raw(parent).getGenericSuperclass();
        } while (parent != null && !recorded.contains(raw(parent)));
        for (Constructor<?> each : type.getDeclaredConstructors())
            if (isVisible(each)) members.add(signature(each, type.getSimpleName()));
        for (Field each : type.getDeclaredFields()) if (Modifier.isPublic(each.getModifiers())) members.add(field(each));
        List<Type> faces = new ArrayList<>(List.of(type.getGenericInterfaces()));
        if (type == PriorityQueue.class) faces.add(AbstractQueue.class.getGenericInterfaces()[0]);
        if (type == EnumMap.class) faces.add(AbstractMap.class.getGenericInterfaces()[0]);
        faces.removeIf(face -> !recorded.contains(raw(face)));
        String head = type.isInterface() ? "interface " : modifiers(type.getModifiers()) + "class ";
        return head + type.getSimpleName() + variables(type.getTypeParameters())
            + (parent == null ? "" : " extends " + text(parent))
            + (faces.isEmpty() ? "" : (type.isInterface() ? " extends " : " implements ") + texts(faces.toArray(Type[]::new), ", "))
            + " { " + String.join(" ", members) + " }";
    }

    static String entry(String key, String value) {
        return "    \"" + key + "\": \"" + value.replace("\"", "\\\"") + "\"";
    }

    public static void main(String[] args) throws Exception {
        CLASSES.forEach((pack, names) -> Stream.of(names.split("\\s+")).forEach(name -> recorded.add(load(pack + "." + name))));
        List<String> stubs = new ArrayList<>();
        for (Class<?> type : recorded) stubs.add(entry(type.getName(), stub(type)));
        List<String> packages = Stream.of(NAMED_PACKAGES).map(pack -> entry(pack, String.join(" ", publicNames(pack)))).toList();
        System.out.printf("{%n  \"classes\": {%n%s%n  },%n  \"packages\": {%n%s%n  }%n}%n",
            String.join(",\n", stubs), String.join(",\n", packages));
    }
}

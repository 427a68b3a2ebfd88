import java.lang.reflect.AnnotatedElement;
import java.util.Arrays;

/** Prints where the annotations of the compiled example are, as a framework would find them. */
public class Placement {
    public static void main(String[] args) throws Exception {
        for (String name : new String[] {"shelf.Book", "shelf.Shelf"}) {
            Class<?> type = Class.forName(name);
            String owner = type.getSimpleName();
            print("class " + owner, type);
            for (var field : type.getDeclaredFields()) print("field " + owner + "." + field.getName(), field);
            for (var method : type.getDeclaredMethods()) print("method " + owner + "." + method.getName(), method);
            for (var constructor : type.getDeclaredConstructors()) {
                print("constructor " + owner, constructor);
                for (var parameter : constructor.getParameters()) print("parameter " + owner + "." + parameter.getName(), parameter);
            }
        }
    }

    static void print(String place, AnnotatedElement element) throws Exception {
        for (var annotation : element.getDeclaredAnnotations()) {
            Class<?> type = annotation.annotationType();
            if (!type.getPackageName().equals("shelf")) continue;
            var values = new java.util.TreeMap<String, String>();
            for (var method : type.getDeclaredMethods()) {
                method.setAccessible(true);
                Object value = method.invoke(annotation);
                values.put(method.getName(), value instanceof Object[] items ? Arrays.toString(items) : value.toString());
            }
            System.out.println(place + " @" + type.getSimpleName() + (values.isEmpty() ? "" : values));
        }
    }
}

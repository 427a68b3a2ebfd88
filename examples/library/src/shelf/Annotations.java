package shelf;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@interface Table {
    String name();
    String[] indexes() default {};
}

@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
@interface Column {
    String name() default "";
    int length() default 255;
}

@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.PARAMETER})
@interface NotBlank {}

@Retention(RetentionPolicy.RUNTIME)
@interface Inject {}

@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface Exposed {}

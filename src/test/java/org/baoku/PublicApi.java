package org.baoku;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that a program can rely on in the classes on the class path: a line for each fact, which starts with its type. */
final class PublicApi {
    private PublicApi() {}

    /** Prints the list that a release adds to {@code src/test/api/}. */
    public static void main(String[] unused) {
        facts().forEach(System.out::println);
    }

    static List<String> facts() {
        return new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .withImportOption(location -> !location.contains(testClasses()))
                        .importPackages("org.baoku")
                        .stream()
                        .map(JavaClass::reflect)
                        .filter(PublicApi::isPromised)
                        .flatMap(type -> factsOf(type).map(fact -> shorten(type.getName() + " " + fact)))
                        .sorted()
                        .toList();
    }

    private static String testClasses() {
        return PublicApi.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .getPath();
    }

    private static boolean isPromised(Class<?> type) {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getEnclosingClass)
                .allMatch(each -> Modifier.isPublic(each.getModifiers()) && !isInternal(each));
    }

    private static boolean isInternal(AnnotatedElement element) {
        return Arrays.stream(element.getAnnotations())
                .anyMatch(mark -> mark.annotationType().getSimpleName().equals("Internal"));
    }

    private static Stream<String> factsOf(Class<?> type) {
        return Stream.of(
                        Stream.of(kindOf(type)),
                        supertypes(type).map(parent -> "is a " + parent.getTypeName()),
                        visible(type.getDeclaredFields()).map(PublicApi::describe),
                        visible(type.getDeclaredConstructors()).map(PublicApi::describe),
                        visible(type.getDeclaredMethods()).map(PublicApi::describe),
                        duties(type))
                .flatMap(facts -> facts);
    }

    private static String kindOf(Class<?> type) {
        if (type.isInterface()) {
            return type.isSealed() ? "sealed interface" : "interface";
        }
        if (type.isEnum() || type.isRecord()) {
            return type.isEnum() ? "enum" : "record";
        }
        return (Modifier.toString(type.getModifiers() & (Modifier.FINAL | Modifier.ABSTRACT)) + " class").strip();
    }

    private static Stream<Type> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .filter(parent -> !parent.getTypeName().matches("java\\.lang\\.(Object|Record|Enum<.*)"));
    }

    /** One more abstract method would break a program that implements the interface. */
    private static Stream<String> duties(Class<?> type) {
        if (type.isInterface() && !type.isSealed()) {
            return Stream.of(Arrays.stream(type.getMethods())
                    .filter(method -> Modifier.isAbstract(method.getModifiers()))
                    .map(Method::getName)
                    .sorted()
                    .collect(Collectors.joining(", ", "must implement (", ")")));
        }
        return Stream.empty();
    }

    private static <T extends Member & AnnotatedElement> Stream<T> visible(T[] members) {
        return Arrays.stream(members)
                .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .filter(member -> !member.isSynthetic() && !isInternal(member))
                .filter(member -> !List.of("toString", "hashCode", "equals").contains(member.getName()));
    }

    private static String describe(Field field) {
        return "field " + scope(field) + field.getName() + ": "
                + field.getGenericType().getTypeName();
    }

    private static String describe(Constructor<?> constructor) {
        return "new" + parameters(constructor.getGenericParameterTypes(), constructor.getExceptionTypes());
    }

    private static String describe(Method method) {
        return "method " + scope(method) + method.getName()
                + parameters(method.getGenericParameterTypes(), method.getExceptionTypes()) + ": "
                + method.getGenericReturnType().getTypeName();
    }

    private static String scope(Member member) {
        String scope = Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
        return scope.isEmpty() ? "" : scope + " ";
    }

    private static String parameters(Type[] types, Type[] thrown) {
        return "(" + names(types) + ")" + (thrown.length == 0 ? "" : " throws " + names(thrown));
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }

    private static String shorten(String fact) {
        return fact.replaceAll("org\\.baoku\\.|java\\.(lang|util)\\.(?=[A-Z])", "");
    }
}

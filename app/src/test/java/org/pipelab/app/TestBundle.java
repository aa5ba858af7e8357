package org.pipelab.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.pipelab.catalog.Kind;

/** Packs test classes into a real bundle, with a manifest that a test may spoil. */
public final class TestBundle {
    private static final int CLASS_FILE_VERSION_OFFSET = 7;

    private final Manifest manifest = new Manifest();
    private final Map<String, byte[]> entries = new LinkedHashMap<>();

    public TestBundle(String symbolicName) {
        header(Attributes.Name.MANIFEST_VERSION.toString(), "1.0");
        header("Bundle-ManifestVersion", "2");
        header("Bundle-SymbolicName", symbolicName);
        header("Bundle-Version", "2.5.0");
        header("DynamicImport-Package", "*");
    }

    public TestBundle header(String name, String value) {
        manifest.getMainAttributes().putValue(name, value);
        return this;
    }

    /** Adds a class with its superclasses, as far as they are of its package. */
    public TestBundle with(Class<?> type) throws IOException {
        for (Class<?> each = type;
                each != null && each.getPackage().equals(type.getPackage());
                each = each.getSuperclass()) {
            String name = each.getName().replace('.', '/') + ".class";
            try (InputStream bytes = each.getResourceAsStream("/" + name)) {
                entries.put(name, bytes.readAllBytes());
            }
        }
        return this;
    }

    /** Adds a class as a Declarative Services component. */
    public TestBundle component(Kind kind, Class<?> type) throws IOException {
        String description = """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%1$s">
                  <implementation class="%1$s"/>
                  <service><provide interface="%2$s"/></service>
                </scr:component>
                """.formatted(type.getName(), kind.service().getName());
        entries.put("OSGI-INF/" + type.getSimpleName() + ".xml", description.getBytes(UTF_8));
        return header("Service-Component", "OSGI-INF/*.xml").with(type);
    }

    public TestBundle entry(String name, String text) {
        entries.put(name, text.getBytes(UTF_8));
        return this;
    }

    /** Marks the classes added so far as compiled for this Java release. */
    public TestBundle compiledFor(int release) {
        entries.forEach((name, bytes) -> {
            if (name.endsWith(".class")) {
                bytes[CLASS_FILE_VERSION_OFFSET] = (byte) (release + 44);
            }
        });
        return this;
    }

    public Path write(Path jar) throws IOException {
        Files.createDirectories(jar.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return jar;
    }
}

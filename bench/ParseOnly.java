import com.intellij.openapi.util.Disposer;
import com.intellij.psi.PsiErrorElement;
import com.intellij.psi.util.PsiTreeUtil;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jetbrains.kotlin.cli.FrontendConfigurationKeysKt;
import org.jetbrains.kotlin.cli.common.messages.MessageCollector;
import org.jetbrains.kotlin.cli.jvm.compiler.EnvironmentConfigFiles;
import org.jetbrains.kotlin.cli.jvm.compiler.KotlinCoreEnvironment;
import org.jetbrains.kotlin.compiler.plugin.CompilerPluginRegistrar.ExtensionStorage;
import org.jetbrains.kotlin.config.CommonConfigurationKeys;
import org.jetbrains.kotlin.config.CompilerConfiguration;
import org.jetbrains.kotlin.psi.KtPsiFactory;

/** The benchmark's second peer: today's Kotlin parser over every .kt file below the working folder. */
public class ParseOnly {
    public static void main(String[] args) throws Exception {
        var settings = new CompilerConfiguration();
        settings.put(CommonConfigurationKeys.MESSAGE_COLLECTOR_KEY, MessageCollector.Companion.getNONE());
        FrontendConfigurationKeysKt.setExtensionsStorage(settings, new ExtensionStorage());
        var environment = KotlinCoreEnvironment.createForProduction(Disposer.newDisposable(), settings, EnvironmentConfigFiles.JVM_CONFIG_FILES);
        var parser = new KtPsiFactory(environment.getProject(), false);

        int broken = 0;
        for (Path file : Files.walk(Path.of(".")).filter(path -> path.toString().endsWith(".kt") && Files.isRegularFile(path)).toList()) {
            String source = new String(Files.readAllBytes(file), "UTF-8").replace("\r", "");
            // The tree is built lazily, and looking for an error builds it.
            if (PsiTreeUtil.findChildOfType(parser.createFile("Source.kt", source), PsiErrorElement.class) != null) broken++;
        }
        System.out.println(broken + " files do not parse");
        System.exit(0);
    }
}

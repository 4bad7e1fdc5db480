package org.oledgateway.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.osgi.framework.BundleException;

/** The standalone gateway. */
public final class Main {
    private static final int FAILED = 1;
    private static final int MISUSED = 2;

    private Main() {}

    public static void main(String[] arguments) throws InterruptedException {
        // The log is UTF-8 in any locale.
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
        System.exit(run(List.of(arguments)));
    }

    private static int run(List<String> arguments) throws InterruptedException {
        if (arguments.contains("--help") || arguments.contains("-h")) {
            System.out.print(Options.HELP);
            return 0;
        }
        if (arguments.contains("--version")) {
            System.out.println("oled-gateway " + Main.class.getPackage().getImplementationVersion());
            return 0;
        }
        // Felix's bundles log to standard output, which is for the commands' answers alone.
        System.setOut(System.err);
        try {
            new Host(Options.parse(arguments, System.getenv())).run();
            return 0;
        } catch (IllegalArgumentException e) {
            System.err.println("oled-gateway: " + e.getMessage());
            return MISUSED;
        } catch (IOException | BundleException e) {
            System.err.println("oled-gateway: cannot start: " + e);
            return FAILED;
        }
    }
}

package org.oledgateway.standalone;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.oledgateway.support.settings.Texts;

/** Runs a command for each line of standard input. Gogo's own shells read Latin-1, or fail on a pipe. */
final class LineShell {
    private final CommandProcessor processor;
    private final PrintStream out;

    LineShell(CommandProcessor processor, PrintStream out) {
        this.processor = processor;
        this.out = out;
    }

    /** Returns at the end of input. */
    void run() throws IOException {
        var lines = new BufferedReader(
                new InputStreamReader(new FileInputStream(FileDescriptor.in), StandardCharsets.UTF_8));
        // Not System.out, which Gogo redirects into the session.
        try (CommandSession session = processor.createSession(
                InputStream.nullInputStream(),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err))) {
            session.put("SCOPE", "gogo:*");
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String command = line.replaceFirst("^\uFEFF", "").strip();
                if (command.equals("exit")) {
                    return;
                }
                execute(session, command);
            }
        }
    }

    private void execute(CommandSession session, String command) {
        try {
            Object result = session.execute(command);
            if (result != null) {
                out.println(session.format(result, Converter.INSPECT));
            }
        } catch (Exception e) { // what execute declares
            out.println("error: " + Texts.reason(e));
        }
    }
}

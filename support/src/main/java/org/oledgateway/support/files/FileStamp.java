package org.oledgateway.support.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A file's stamp differs once its content, its permissions or the target of its link have changed. */
public record FileStamp(Map<String, Object> attributes) {
    /** A file that is missing or out of reach has a stamp too, so that its return is a change. */
    public static FileStamp of(Path file) {
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        try {
            return new FileStamp(Files.readAttributes(
                    file, unix ? "unix:size,lastModifiedTime,ctime,ino,dev" : "size,lastModifiedTime"));
        } catch (IOException e) {
            return new FileStamp(Map.of("failure", e.toString()));
        }
    }
}

package org.oledgateway.packages;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.oledgateway.packages.Program.assertHas;
import static org.oledgateway.packages.Program.assertRefused;

import java.awt.image.BufferedImage;
import java.io.RandomAccessFile;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oledgateway.packages.Program.Result;

/** Commands for a running jar, from another process in another folder. */
class SocketIT {
    @TempDir
    static Path home;

    private static Path socket;
    private static Program service;

    @TempDir
    Path here;

    @BeforeAll
    static void startOverAStaleSocket() throws Exception {
        socket = home.resolve("control");
        try (var stale = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            stale.bind(UnixDomainSocketAddress.of(socket));
        }
        Files.writeString(home.resolve("oled.ws0010-letters.cfg"), "module = WEH000802A\nbus = sim\nrank = 1\n");
        Files.writeString(home.resolve("oled.ssd130x-front.cfg"), "module = SSD1306\nbus = sim\n");
        service = new Program(home, Program.JAR, "--config", ".", "--socket", "control");
        service.type("echo ready");
        service.await(() -> service.out().contains("ready"));
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void onlyTheOwnerAndTheGroupMayCall() throws Exception {
        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(socket)));
    }

    @Test
    void wordsArriveAsTheyAreInAnyLocale() throws Exception {
        assertEquals(new Result(0, "", ""), call("text", "--display", "letters", "--", "é $a;'|{", "--help"));
        assertEquals(
                "┌────────┐\n│é $a;'|{│\n│--help  │\n└────────┘\n",
                call("oled:snapshot").out());

        call("text", "--display", "letters", "", "null");
        assertHas("│        │\n│null    │", call("snapshot").out());
    }

    @Test
    void onlyOledCommandsRun() throws Exception {
        for (String other : List.of("lb", "felix:lb", "status; lb")) {
            assertRefused(1, "unknown command", call(other));
        }
        assertHas("\nstatus [--json]\n", call("help").out());
        assertHas("replaces a display's module", call("swap", "--help").out());
    }

    @Test
    void aMistakeGoesToStandardError() throws Exception {
        assertRefused(1, "NAME is missing", call("use"));
        assertRefused(1, "limit of 64 KiB", call("text", "x".repeat(70_000)));
    }

    @Test
    void picturesTravelFromAndToTheCallersFolder() throws Exception {
        var picture = new BufferedImage(128, 64, BufferedImage.TYPE_BYTE_BINARY);
        picture.setRGB(5, 9, 0xFFFFFF);
        ImageIO.write(picture, "png", here.resolve("in.png").toFile());

        assertEquals(new Result(0, "", ""), call("image", "--display", "front", "in.png"));
        assertEquals(new Result(0, "Wrote out.png\n", ""), call("snapshot", "out.png", "--display=front"));

        BufferedImage shown = ImageIO.read(here.resolve("out.png").toFile());
        assertArrayEquals(picture.getRGB(0, 0, 128, 64, null, 0, 128), shown.getRGB(0, 0, 128, 64, null, 0, 128));
    }

    @Test
    void aWrongFileIsNamedAndNothingIsLost() throws Exception {
        Files.writeString(here.resolve("notes.txt"), "my notes");
        try (var huge = new RandomAccessFile(here.resolve("huge.png").toFile(), "rw")) {
            huge.setLength(33_000_000);
        }

        assertRefused(1, "cannot read gone.png: no such file", call("image", "gone.png"));
        assertRefused(1, "oled-gateway: notes.txt: ", call("image", "notes.txt"));
        assertRefused(1, "limit of 32 MB", call("image", "huge.png"));
        assertRefused(1, "cannot write gone/map.png", call("wear", "--reset", "gone/map.png"));
        assertRefused(1, "'rear'", call("snapshot", "--display", "rear", "notes.txt"));
        assertEquals("my notes", Files.readString(here.resolve("notes.txt")));
    }

    @Test
    void stalledCallersHoldUpNobody() throws Exception {
        List<SocketChannel> stalled = new ArrayList<>();
        try {
            while (stalled.size() < 20) {
                stalled.add(SocketChannel.open(UnixDomainSocketAddress.of(socket)));
            }
            assertHas("WEH000802A", call("status").out());
        } finally {
            for (SocketChannel channel : stalled) {
                channel.close();
            }
        }
    }

    @Test
    void neitherALiveSocketNorAFileIsReplaced() throws Exception {
        Files.writeString(here.resolve("plain"), "mine");

        assertRefused(2, "another program is listening", Program.run(here, "--config", ".", "--socket", "" + socket));
        assertRefused(2, "not a socket", Program.run(here, "--config", ".", "--socket", "plain"));

        assertEquals("mine", Files.readString(here.resolve("plain")));
        assertEquals(0, call("status").status());
    }

    @Test
    void aGatewayThatIsDownIsReported() throws Exception {
        assertRefused(3, "no gateway is running at gone", Program.run(here, "--socket", "gone", "status"));
    }

    private Result call(String... words) throws Exception {
        return Program.run(
                here,
                Stream.concat(Stream.of("--socket", socket.toString()), Stream.of(words))
                        .toArray(String[]::new));
    }
}

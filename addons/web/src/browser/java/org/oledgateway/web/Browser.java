package org.oledgateway.web;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.time.Duration;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The Chromium on the PATH. Both programs are named, so Selenium fetches neither. */
final class Browser extends ChromeDriver {
    Browser() {
        super(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(program("chromedriver"))
                        .build(),
                options());
        manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
    }

    private static File program(String name) {
        return Gateway.onPath(name)
                .orElseThrow(() -> new AssertionError(name + " is not on the PATH"))
                .toFile();
    }

    private static ChromeOptions options() {
        var options = new ChromeOptions().setBinary(program("chromium"));
        options.addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (new UnixSystem().getUid() == 0) {
            options.addArguments("--no-sandbox");
        }
        return options;
    }

    void emulate(int width, double pixelRatio) {
        executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", pixelRatio, "mobile", false));
    }

    WebElement find(String selector) {
        return findElement(By.cssSelector(selector));
    }

    void type(String selector, CharSequence... keys) {
        find(selector).clear();
        find(selector).sendKeys(keys);
    }

    void untilText(String selector, String text) throws Exception {
        Gateway.until(text + " in " + selector, () -> {
            try {
                return find(selector).getText().contains(text);
            } catch (StaleElementReferenceException redrawn) {
                return false;
            }
        });
    }

    /** What is drawn under {@code selector}, read from the middle of each dot. */
    String picture(String selector) {
        return (String) executeScript("""
                const [dots, sharp] = arguments[0].querySelectorAll('canvas');
                const { data } = sharp.getContext('2d').getImageData(0, 0, sharp.width, sharp.height);
                const middle = (index, side) => Math.floor((index + 0.4) * sharp[side] / dots[side]);
                let picture = '';
                for (let y = 0; y < dots.height; y++, picture += '\\n') {
                  for (let x = 0; x < dots.width; x++) {
                    const alpha = data[4 * (middle(y, 'height') * sharp.width + middle(x, 'width')) + 3];
                    picture += alpha === 0 ? ' ' : alpha > 127 ? '#' : '.';
                  }
                }
                return picture;
                """, find(selector));
    }
}

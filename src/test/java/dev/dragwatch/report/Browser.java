package dev.dragwatch.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import tools.jackson.databind.json.JsonMapper;

/** Headless Chromium, which remembers each script error and each request. A test that asks for it is skipped where it is not installed. */
public final class Browser implements AutoCloseable {
    public final ChromeDriver driver;

    public Browser() {
        Optional<File> browser = onPath("chromium");
        Optional<File> service = onPath("chromedriver");
        assumeTrue(browser.isPresent() && service.isPresent(), "chromium and chromedriver are not on the PATH");
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser.get())
                .addArguments(
                        "--headless",
                        "--window-size=1280,900",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(service.get())
                        .build(),
                options);
    }

    private static Optional<File> onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }

    public void open(Path page) {
        driver.get(page.toUri().toString());
    }

    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** Of those that can be seen. */
    public List<String> texts(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .filter(WebElement::isDisplayed)
                .map(WebElement::getText)
                .toList();
    }

    public void assertNoErrorAndNoRequestOutside(Path folder) {
        assertThat(driver.manage().logs().get("browser").getAll()).isEmpty();
        assertThat(driver.manage().logs().get("performance").getAll().stream()
                        .map(entry ->
                                JsonMapper.shared().readTree(entry.getMessage()).path("message"))
                        .filter(message -> message.path("method").asString().equals("Network.requestWillBeSent"))
                        .map(message -> message.at("/params/request/url").asString())
                        .filter(url -> !url.startsWith("data:")))
                .isNotEmpty()
                .allSatisfy(url -> assertThat(url).startsWith(folder.toUri().toString()));
    }

    @Override
    public void close() {
        driver.quit();
    }
}

package org.drrim;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium, on files only. Both programs come from the PATH, so nothing is downloaded. */
final class Browser implements AutoCloseable {
  private static final Pattern REQUEST =
      Pattern.compile("(?s).*\"Network.requestWillBeSent\".*\"request\":.*?\"url\":\"([^\"]*)\".*");

  final ChromeDriver driver;

  /** Skips the test where there is no browser. */
  Browser(Path profile) {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = onPath("chromedriver");
    assumeTrue(chromium.isPresent() && chromedriver.isPresent(), "needs chromium and chromedriver");
    ChromeOptions options = new ChromeOptions().setBinary(chromium.get());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--user-data-dir=" + profile);
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.get()).build(),
            options);
  }

  private static Optional<File> onPath(String... programs) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(programs).map(program -> new File(folder, program)))
        .filter(file -> Files.isExecutable(file.toPath()))
        .findFirst();
  }

  /** Opens a page afresh, with empty logs. */
  void open(Path page, int width, boolean scripts) {
    open(page, "", width, scripts);
  }

  void open(Path page, String fragment, int width, boolean scripts) {
    driver.get("about:blank");
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !scripts));
    complaints();
    requests();
    driver.get(page.toUri() + fragment);
  }

  void emulate(String media, String theme) {
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of(
            "media",
            media,
            "features",
            List.of(Map.of("name", "prefers-color-scheme", "value", theme))));
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  /** The text of each match that is displayed. */
  @SuppressWarnings("unchecked")
  List<String> shown(String selector) {
    return (List<String>)
        driver.executeScript(
            "return [...document.querySelectorAll(arguments[0])]"
                + ".filter(each => each.checkVisibility()).map(each => each.textContent)",
            selector);
  }

  void choose(String list, String label) {
    all("select[name='" + list + "'] option").stream()
        .filter(option -> option.getText().equals(label))
        .findFirst()
        .orElseThrow()
        .click();
  }

  /** The console's errors and warnings since the last call. */
  List<String> complaints() {
    return log(LogType.BROWSER).toList();
  }

  /** The addresses asked for since the last call, but for data that is inside the page. */
  List<String> requests() {
    return log(LogType.PERFORMANCE)
        .map(REQUEST::matcher)
        .filter(entry -> entry.matches())
        .map(entry -> entry.group(1))
        .filter(url -> !url.startsWith("data:"))
        .toList();
  }

  private Stream<String> log(String kind) {
    return driver.manage().logs().get(kind).getAll().stream().map(LogEntry::getMessage);
  }

  @Override
  public void close() {
    driver.quit();
  }
}

package gnmodel.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The web page in a real browser, as a planner uses it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PageIT {
    private static final Path EXAMPLES = Program.ROOT.resolve("examples");
    private static final String EXAMPLE = "/#network=example-network";

    private Path folder;
    private Browser browser;
    private Server server;

    @BeforeAll
    void start(@TempDir Path temporary) throws Exception {
        folder = temporary;
        browser = new Browser(folder);
        server = new Server(
                folder,
                "--plugins",
                Files.createDirectory(folder.resolve("plugins")).toString());
    }

    @AfterAll
    void stop() throws IOException {
        if (browser != null) {
            browser.close();
        }
        if (server != null) {
            server.close();
        }
    }

    @AfterEach
    void theConsoleIsClean() {
        assertEquals(List.of(), browser.errors());
        assertFalse(
                browser.text("body").matches("(?s).*(NaN|undefined|\\bnull\\b|Infinity).*"),
                () -> browser.text("body"));
    }

    private JsonObject ask(String route, String loose) throws Exception {
        return JsonParser.parseString(server.post("/v1/" + route, JsonParser.parseString(loose), 200)
                        .body())
                .getAsJsonObject();
    }

    private static String db(double value) {
        return String.format(Locale.ROOT, "%.2f dB", value).replace('-', '−');
    }

    private String worst(String loose) throws Exception {
        return db(ask("route", loose).getAsJsonArray("channels").asList().stream()
                .mapToDouble(channel -> channel.getAsJsonObject().get("gsnr_db").getAsDouble())
                .min()
                .orElseThrow());
    }

    /** A site is drawn just below its name. */
    private void clickSite(String name) {
        WebElement label = (WebElement) browser.script(
                "return [...document.querySelectorAll('.site-name')].find(one => one.innerText === arguments[0])",
                name);
        browser.actions()
                .moveToElement(label, 0, label.getSize().getHeight() / 2 + 10)
                .click()
                .perform();
    }

    @Test
    void twoSitesOnTheMapGiveARouteWhoseAddressCanBeShared() throws Exception {
        browser.open(server.address());
        browser.await("#welcome", "Open a network");
        browser.look("welcome");
        browser.click("A ring around the Alps");
        browser.await("#legend", "GSNR of each link");
        clickSite("Genève");
        clickSite("Milano");
        String gsnr = worst("{network: 'example-network', from: 'geneve', to: 'milano'}");
        assertTrue(browser.await("#route", gsnr).matches("(?s)Genève → Milano.*Through Zürich.*100G QPSK.*works.*"));
        browser.choose("#compare", "closed-form-gn");
        String other = worst("{network: 'example-network', from: 'geneve', to: 'milano', model: 'closed-form-gn'}");
        assertNotEquals(gsnr, other);
        browser.await("#route", other);
        browser.look("route");
        assertEquals(10L, browser.script("return document.querySelectorAll('#route polyline').length"));
        assertTrue(browser.download("Download channels", "route.csv")
                .matches("(?s)model,route,channel,.*\nhybrid-gn,1,1,.*\nclosed-form-gn,1,1,.*"));
        assertEquals(
                21, browser.download("Download all pairs", "pairs.csv").lines().count());
        assertEquals(
                ask("design", "{network: 'example-network'}").get("topology"),
                JsonParser.parseString(browser.download("Download design", "designed.json")));

        String shared = browser.address();
        browser.back();
        browser.await(() -> !browser.text("#route").contains(other), "one model");
        browser.open(shared);
        assertTrue(browser.await("#route", other).contains(gsnr));
        assertEquals(
                List.of(),
                browser.script(
                        "return performance.getEntriesByType('resource').map(one => one.name).filter(name => !name.startsWith(location.origin))"));
    }

    @Test
    void theKeyboardAloneFindsARoute() throws Exception {
        browser.open(server.address() + EXAMPLE);
        browser.await("#from", "trx Lyon");
        for (int tabs = 0; !"from".equals(browser.script("return document.activeElement.id")); tabs++) {
            assertTrue(tabs < 40, "Tab never reaches the first site");
            browser.actions().sendKeys(Keys.TAB).perform();
        }
        browser.actions().sendKeys(Keys.ARROW_DOWN, Keys.TAB, Keys.END).perform();
        assertTrue(browser.await("#route", "Genève → Zürich")
                .contains(worst("{network: 'example-network', from: 'geneve', to: 'zurich'}")));
        assertEquals(
                List.of(),
                browser.script(
                        "return [...document.querySelectorAll('select, input')].filter(one => !one.labels.length).map(one => one.id)"));
    }

    @Test
    void aJarInThePluginsFolderAppearsAndAnswers() throws Exception {
        browser.open(server.address() + EXAMPLE + "&from=trx+Lyon&to=trx+Torino");
        browser.await("#route", "Worst GSNR, hybrid-gn");
        Path jar =
                Files.move(Files.write(folder.resolve("acme.jar"), ModelJar.of(1)), folder.resolve("plugins/acme.jar"));
        try {
            browser.await("#model", "acme (default)");
            assertTrue(browser.await("#route", "Worst GSNR, acme 1.0.0")
                    .contains(worst("{network: 'example-network', from: 'lyon', to: 'torino', model: 'acme'}")));
        } finally {
            Files.delete(jar);
            browser.await("#route", "Worst GSNR, hybrid-gn");
        }
    }

    @Test
    void draggingTheSpliceOrThePowerMovesQ() throws Exception {
        browser.open(server.address() + "/#view=span");
        browser.await("#span-quality", "6.87 dB");
        browser.actions()
                .clickAndHold(browser.find("#splice"))
                .moveByOffset(100, 0)
                .moveByOffset(100, 0)
                .release()
                .perform();
        browser.find("#power").sendKeys(Keys.ARROW_RIGHT.toString().repeat(15));
        String km = browser.find("#splice").getDomProperty("value");
        assertTrue(Double.parseDouble(km) > 70, km);
        browser.await(
                "#span-quality",
                db(ask("sweep", "{link: 'example-transatlantic', powers_dbm: 1.5, lengths_km: " + km + "}")
                        .getAsJsonArray("points")
                        .get(0)
                        .getAsJsonObject()
                        .get("q_db")
                        .getAsDouble()));
        browser.await(() -> browser.address().endsWith("km=" + km + "&dbm=1.5"), "address");
        browser.choose("#compare", "closed-form-gn");
        browser.click("Move to the best");
        browser.await(
                "#span-quality",
                db(ask("split", "{link: 'example-transatlantic'}").get("q_db").getAsDouble()));
        browser.await("#span-quality", "closed-form-gn");
        browser.look("span");
        assertEquals(
                1 + 4 * 21,
                browser.download("Download curves", "span.csv").lines().count());
    }

    @Test
    void aMistypedAddressIsNamed() {
        browser.open(server.address() + "/#view=span&km=abc");
        browser.await("#span-quality", "6.87 dB");
        assertTrue(browser.text("#notes").contains("km in the address: must be from 0 to 100, but is 'abc'"));
    }

    @Test
    void aZoomedMapStaysSoWhenItsSizeChanges() throws Exception {
        String width =
                "const [a, b] = document.querySelectorAll('.site-name'); return Math.round(b.getBoundingClientRect().x - a.getBoundingClientRect().x)";
        browser.open(server.address() + EXAMPLE);
        browser.await("#legend", "GSNR of each link");
        long fitted = (Long) browser.script(width);
        browser.find("#map").sendKeys("+");
        browser.await(() -> (Long) browser.script(width) > 1.8 * fitted, "zoom");
        browser.look("zoomed");
        assertTrue((Long) browser.script(width) > 1.8 * fitted);
    }

    @Test
    void requestsShowTheirVerdictsReasonsAndSpectrum() throws Exception {
        browser.open(server.address() + "/#view=requests");
        browser.upload("network", EXAMPLES.resolve("network.xlsx"));
        browser.await("#verdicts", "Spectrum use");
        browser.choose("#network-choice", "Example: network");
        browser.upload(
                "requests",
                Files.writeString(
                        folder.resolve("wishes.json"),
                        Files.readString(EXAMPLES.resolve("requests.json")).replace("100e9", "100e12")));
        String text = browser.await("#verdicts", "2 of 3");
        assertTrue(text.matches("(?s).*working\\s+✓ served.*detour\\s+✗ NO_SPECTRUM.*\\w+ \\w+ \\w+.*"), text);
        assertTrue(browser.text(".spectrum").matches("(?s).*Genève.*GHz.*working.*"));
        browser.look("requests");
        assertEquals(
                3,
                JsonParser.parseString(browser.download("Download responses", "responses.json"))
                        .getAsJsonObject()
                        .getAsJsonArray("response")
                        .size());
    }

    @Test
    void faultsInAnUploadAppearWithTheirPlaceAndLeaveNoOldAnswer() throws Exception {
        String network = Files.readString(EXAMPLES.resolve("network.json"));
        browser.open(server.address() + EXAMPLE);
        browser.upload(
                "network", Files.writeString(folder.resolve("typo.json"), network.replaceFirst("0\\.2}", "0.0002}")));
        assertTrue(browser.await("#notes .warning", "per metre").matches("(?s)Warning: typo.json.*Lyon-Genève.*"));
        browser.upload(
                "network", Files.writeString(folder.resolve("broken.json"), network.replaceFirst("165", "-165")));
        assertTrue(browser.await("#notes .error", "broken.json").matches("(?s).*Lyon-Genève.*length.*-165.*"));
        assertEquals("", browser.text("#network-view"));
        browser.look("error");
    }

    @Test
    void namesStayText() throws Exception {
        List<String> names = List.of("<script>", "<img src=x onerror=alert(1)>", "=1+1", "a&b\"c", "<b>東京</b>");
        browser.open(server.address());
        browser.upload(
                "network",
                Files.writeString(
                        folder.resolve("<i>.json"), Meshes.of(names, true).replace("trx =", "=")));
        browser.await("#legend", "No coordinates");
        assertEquals(names, browser.text(".site-name").lines().toList());
        clickSite(names.get(0));
        clickSite(names.get(1));
        browser.await("#route h2", "<script> → <img src=x onerror=alert(1)>");
        browser.choose("#colour", "Margin: 400G 16QAM (generic)");
        browser.await("#legend", "Margin of each link");
        browser.find("#links summary").click();
        browser.await("#link-table", "pumped");
        browser.look("names");
        assertEquals(1L, browser.script("return document.querySelectorAll('script, img, b, i').length"));
        assertTrue(browser.download("Download all pairs", "pairs.csv").contains("\nhybrid-gn,'=1+1,\"trx a&b\"\"c\","));
    }

    @Test
    void aLargeNetworkIsDrawnAndItsLongWorkCanBeCancelled() throws Exception {
        browser.open(server.address());
        browser.upload("network", Files.writeString(folder.resolve("large.json"), Meshes.of(750)));
        browser.await("#legend", "GSNR of each link");
        browser.find("#from").sendKeys("trx S100");
        browser.find("#to").sendKeys("trx S700");
        browser.await("#route h2", "S700");
        browser.look("large");
        // The map is one canvas, so the page's size does not follow the links.
        assertEquals(1L, browser.script("return document.querySelectorAll('#map canvas, #map path').length"));

        browser.click("Download all pairs");
        browser.await("#work", "Estimating all pairs");
        browser.await(() -> Double.parseDouble(browser.find("#progress").getDomProperty("value")) > 0, "progress");
        browser.click("Cancel");
        browser.await("#notes", "Estimating all pairs: cancelled");
        server.program.await("the client has cancelled it");
    }

    @Test
    void tilesComeFromTheAddressThatTheUserGave() throws Exception {
        List<String> asked = new CopyOnWriteArrayList<>();
        HttpServer tiles = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        tiles.createContext("/", exchange -> {
            asked.add(exchange.getRequestURI().getPath());
            exchange.sendResponseHeaders(200, 0);
            ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB), "png", exchange.getResponseBody());
            exchange.close();
        });
        tiles.start();
        try (Server held = new Server(
                EXAMPLES,
                "--network",
                "network.json",
                "--tiles",
                "http://127.0.0.1:" + tiles.getAddress().getPort() + "/{z}/{x}/{y}.png")) {
            browser.open(held.address());
            browser.await("#legend", "GSNR of each link");
            browser.await(
                    () -> (Boolean) browser.script("return document.querySelector('.leaflet-tile-loaded') !== null"),
                    "tile");
            assertTrue(asked.get(0).matches("/\\d+/\\d+/\\d+\\.png"), asked.get(0));
            assertEquals(List.of(), browser.errors());
            browser.open(server.address());
        } finally {
            tiles.stop(0);
        }
    }
}

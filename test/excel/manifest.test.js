import { JSDOM } from "jsdom";
import { readFileSync } from "node:fs";
import { request } from "node:http";
import { serveSite } from "../../src/cli/server.ts";
import { checkedBase, manifestFor } from "../../scripts/manifest.js";

const text = readFileSync("manifest.xml", "utf8");
const parse = (xml) => new JSDOM(xml, { contentType: "application/xml" }).window.document;
const all = (selector, document = parse(text)) => [...document.querySelectorAll(selector)];
const urlsIn = (xml) => [...xml.matchAll(/Value="(https?:[^"]+)"/g)].map(([, url]) => url);
const built = (url) => readFileSync(`dist/site${new URL(url).pathname}`);

test("every resource that it refers to exists, and so does every file", () => {
  const ids = all("Resources [id]").map(({ id }) => id);
  expect(all("[resid]").filter((element) => !ids.includes(element.getAttribute("resid")))).toEqual([]);
  expect(urlsIn(text).filter((url) => !url.startsWith("https://localhost:3000/") || built(url).length === 0)).toEqual(
    [],
  );
});

test("each icon is a PNG of the size in its name", () => {
  const icons = urlsIn(text).filter((url) => url.endsWith(".png"));
  expect(new Set(icons).size).toBe(4);
  for (const url of icons)
    expect([built(url).readUInt32BE(16), built(url).readUInt32BE(20)].join("x")).toBe(
      /(\d+)\.png/.exec(url)[1].replace(/.+/, "$&x$&"),
    );
});

test("the runtime, the formulas and the pane share one page, which loads the formulas' script", () => {
  const pages = all("Runtime, Page SourceLocation, FunctionFile, Action SourceLocation").map((element) =>
    element.getAttribute("resid"),
  );
  expect(pages).toEqual(["Page", "Page", "Page", "Page"]);
  expect(all("Runtime")[0].getAttribute("lifetime")).toBe("long");
  expect(built("https://localhost/taskpane.html").toString()).toMatch(/<script[^>]+src="taskpane\.js/);
});

test("every text but the name has a German one, and so has the formulas' help", () => {
  const texts = all("OfficeApp > Description, ShortStrings > *, LongStrings > *").filter(
    (element) => element.getAttribute("DefaultValue") !== "MatrixMin",
  );
  expect(texts.map((element) => element.firstElementChild?.getAttribute("Locale"))).toEqual([
    "de-DE",
    "de-DE",
    "de-DE",
  ]);
  const [english, german] = ["functions.json", "functions.de.json"].map(
    (file) => JSON.parse(built(`https://localhost/${file}`)).functions,
  );
  expect(german.map(({ name }) => name)).toEqual(english.map(({ id }) => id));
  expect(english.map(({ parameters }) => parameters.map(({ name }) => name).join())).toEqual(
    new Array(6).fill("range,method,supply,demand,maximize,limits"),
  );
  expect(
    german[0].parameters.filter(({ description }, k) => description === english[0].parameters[k].description),
  ).toEqual([]);
});

test("it has no namespace unless the build is asked for one, and moves to any HTTPS address", () => {
  expect(all("Namespace")).toEqual([]);
  const moved = manifestFor(text, checkedBase("https://example.com/tools/matrixmin/"), "PLAN");
  expect(urlsIn(moved).filter((url) => !/^https:\/\/example\.com\/tools\/matrixmin\/\w/.test(url))).toEqual([]);
  const resid = all("Metadata + Namespace", parse(moved))[0].getAttribute("resid");
  expect(all(`ShortStrings > #${resid}`, parse(moved))[0].getAttribute("DefaultValue")).toBe("PLAN");
  expect(() => checkedBase("http://example.com")).toThrow("https://");
  expect(() => manifestFor(text, "https://example.com", "")).toThrow("--namespace");
});

test("the server is on loopback, lets Excel on the web fetch the metadata, and serves nothing outside the site", async () => {
  const { server, url } = await serveSite("dist/site", 0);
  const status = (path) =>
    new Promise((resolve) => request(url, { path }, (response) => resolve(response.resume().statusCode)).end());
  try {
    expect(server.address().address).toBe("127.0.0.1");
    expect((await fetch(`${url}/functions.json`)).headers.get("access-control-allow-origin")).toBe("*");
    expect(
      await Promise.all(["/../manifest.xml", "/%2e%2e/manifest.xml", "/assets/", "/manifest.xml"].map(status)),
    ).toEqual([404, 404, 404, 200]);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});

import { EsbuildPlugin } from "esbuild-loader";
import HtmlPlugin from "html-webpack-plugin";
import CssPlugin from "mini-css-extract-plugin";
import { resolve } from "node:path";
import webpack from "webpack";

/** The engines in Excel: WebView2 on Windows, the system's WebKit on a Mac. */
const target = ["chrome110", "safari16.4", "firefox115"];

/** The add-in and the playground are separate builds, so that no part of Univer can reach the add-in. */
function site(name, entry, template, folder, page, minimizer, alias = {}) {
  return {
    name,
    mode: "production",
    context: import.meta.dirname,
    entry: { [name]: entry },
    output: {
      path: resolve(import.meta.dirname, "dist/site", folder),
      // The manifest names the script, so its name is fixed and the page adds a hash to get past caches.
      filename: "[name].js?[contenthash]",
      chunkFilename: "[name].[contenthash:8].js",
    },
    resolve: { alias },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "esbuild-loader", options: { target } },
        { test: /\.css$/, use: [CssPlugin.loader, "css-loader"] },
      ],
    },
    plugins: [
      new HtmlPlugin({ template, filename: page, minify: false }),
      new CssPlugin({ filename: "[name].css?[contenthash]", chunkFilename: "[name].[contenthash:8].css" }),
      // HiGHS asks for this only under Node.
      new webpack.IgnorePlugin({ resourceRegExp: /^node:module$/ }),
    ],
    optimization: {
      minimizer,
      minimizeOptions: { html: false },
      splitChunks: {
        cacheGroups: {
          // What both the page and its Worker start with has one address and is fetched once.
          shared: {
            name: "shared",
            filename: "[name].[contenthash:8].js",
            chunks: (chunk) => chunk.name === name || chunk.name === "worker",
            minChunks: 2,
            enforce: true,
            usedExports: false,
          },
        },
      },
    },
    performance: false,
  };
}

const messages = (file) => resolve(import.meta.dirname, "src/messages", file);
const quickMinifier = (options) => new EsbuildPlugin({ target, css: true, legalComments: "eof", ...options });

export default [
  // webpack's own minifier ("...") takes a tenth off the add-in, but would need minutes for Univer.
  site(
    "taskpane",
    "./src/excel/main.ts",
    "src/excel/taskpane.html",
    "",
    "taskpane.html",
    [quickMinifier({ include: /\.css$/ }), "..."],
    { [messages("catalogues.ts")]: messages("catalogues-on-demand.ts") },
  ),
  site("playground", "./src/playground/main.ts", "src/playground/index.html", "playground", "index.html", [
    quickMinifier(),
  ]),
];

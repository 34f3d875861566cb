export default {
  roots: ["<rootDir>/test"],
  // Looking up a global through the sandbox is slow enough to dominate the solver tests.
  sandboxInjectedGlobals: ["Math"],
  testTimeout: 60_000,
  transform: {
    "\\.[jt]sx?$": ["@swc/jest", { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } }],
  },
};

// The first cells of our result sheets. They are known in all languages, whichever one is loaded.

export const TITLES = {
  en: {
    plan: "MatrixMin transport plan",
    working: "MatrixMin working: ",
    comparison: "MatrixMin comparison",
    prices: "MatrixMin prices and what-if",
  },
  de: {
    plan: "MatrixMin-Transportplan",
    working: "MatrixMin-Rechenweg: ",
    comparison: "MatrixMin-Vergleich",
    prices: "MatrixMin-Schattenpreise und Spielräume",
  },
};

/** Whether a sheet that starts with this text is one of our results. */
export const isReportTitle = (text: string): boolean =>
  Object.values(TITLES).some((titles) => Object.values(titles).some((title) => text.startsWith(title)));

/** Leipzig is closed, Kassel has two suppliers, Wien is short, and Atlantis is nowhere. */
export const SMALL_MAP = {
  isPlane: false,
  maximize: false,
  names: ["Hamburg", "München", "Leipzig", "Berlin", "Köln", "Kassel", "Wien", "Atlantis"],
  points: [
    [9.99, 53.55],
    [11.58, 48.14],
    [12.37, 51.34],
    [13.41, 52.52],
    [6.95, 50.93],
    [9.5, 51.32],
    [16.37, 48.21],
    null,
  ],
  open: [true, true, false],
  short: [0, 0, 0, 0, 0, 0, 15, 0],
  flows: [
    [0, 3, 50, 500],
    [0, 3, 30, 330],
    [0, 4, 60, 900],
    [0, 5, 10, 120],
    [1, 5, 25, 400],
    [1, 6, 45, 700],
    [1, 7, 5, 50],
  ],
};

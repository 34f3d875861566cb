/** The radius in km. Distances, the look-up and the map's scale all go by it. */
export const EARTH_KM = 6371;

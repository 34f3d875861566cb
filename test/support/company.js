// One small problem, as a company keeps it. Bremen → Lille 30, Bremen → Metz 10, Kassel → Metz 20 and Kassel → Gent 20.
import { cells } from "./cells.js";

export const ROUTES = cells(`
  From   | To    | Freight | Max transit days
  Bremen | Lille | 4       | 2
  Bremen | Metz  | 6       | 3
  Bremen | Gent  | 9       | 1
  Kassel | Lille | 7       | 2
  Kassel | Metz  | 5       | 1
  Kassel | Gent  | 3       | 4
`);

export const PLANTS = cells(`
  Plant  | Cost center | Capacity | Production cost
  Kassel | 4712        | 40       | 2
  Bremen | 4711        | 50       | 10
`);

export const CUSTOMERS = cells(`
  Customer | Min order | Demand
  Gent     | 5         | 20
  Lille    | 5         | 30
  Metz     | 10        | 30
`);

export const COMPANY = { Routes: ROUTES, Plants: PLANTS, Customers: CUSTOMERS };
export const TRANSPORT_COST = 30 * 4 + 10 * 6 + 20 * 5 + 20 * 3;
export const PRODUCTION_COST = 40 * 10 + 40 * 2;

export const MATRIX = cells(`
  Freight | Lille | Metz | Gent
  Bremen  | 4     | 6    | 9
  Kassel  | 7     | 5    | 3
`);

/** Two plants, two depots and three customers. */
export const STAGES = {
  Inbound: cells(`
    Freight | Ulm | Linz
    Bremen  | 2   | 5
    Kassel  | 4   | 1
  `),
  Outbound: cells(`
    Freight | Lille | Metz | Gent
    Ulm     | 3     | 4    | 6
    Linz    | 8     | 2    | 3
  `),
  Depots: cells(`
    Depot | Throughput | Handling cost
    Ulm   | 60         | 1
    Linz  | 30         | 2
  `),
  Plants: cells("Plant|Supply \n Bremen|50 \n Kassel|40"),
  Customers: CUSTOMERS,
};
